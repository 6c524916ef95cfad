import fc from "fast-check";
import { expect, test } from "vitest";
import { displayWidth } from "../width/display-width.js";
import { literal } from "./literal.js";
import { readValue } from "./reader.js";
import { spellLabel, spellPrimitive } from "./spelling.js";

test("the shortcuts for primitives agree with spellPrimitive", () => {
  const primitive = fc.oneof(
    fc.string(),
    fc.string({ unit: "binary" }),
    fc.double(),
    fc.bigInt(),
    fc.falsy(),
  );
  fc.assert(fc.property(primitive, (value) => literal(value) === spellPrimitive(value)));
});

test("records that share labels read as each does alone", () => {
  const record = fc.dictionary(fc.constantFrom("a", "b", "c d", "1"), fc.nat(9), { minKeys: 1 });
  const alone = (fields) => Object.entries(fields).map(([key, value]) => spellLabel(key) + value);
  fc.assert(
    fc.property(fc.array(record), (records) => {
      expect(literal(records)).toBe(
        `[${records.map((fields) => `{ ${alone(fields).join(", ")} }`).join(", ")}]`,
      );
    }),
  );
});

test("a block knows the columns that it takes on one line", () => {
  const text = fc.constantFrom("a", "日本", "é", "👩‍💻", "\n");
  const value = fc.anything({ key: text, values: [text, fc.double()], withMap: true, withSet: true });
  fc.assert(
    fc.property(value, fc.nat(3), fc.nat(3), (item, depth, maxItems) => {
      const block = readValue([item], { depth, maxItems });
      expect(block.width).toBe(displayWidth(String(block)));
    }),
  );
});
