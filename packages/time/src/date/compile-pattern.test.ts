import { C_DIRECTIVES, compileStrftime, plainField } from "@fmt/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compilePattern, MAX_TABLES } from "./compile-pattern.js";
import { momentAt } from "./moment-at.js";

test("fields with tables write what fields without them do, over any run of moments", () => {
  const directive = fc
    .tuple(fc.constantFrom("", "-", "_", "0", "^"), fc.constantFrom(...Object.keys(C_DIRECTIVES)))
    .map(([flag, letter]) => `x%${flag}${letter}`);
  const directives = fc.array(directive, { maxLength: 2 * MAX_TABLES, size: "max" });
  const epochs = fc.array(fc.integer({ min: -6e10, max: 2.5e11 }), { minLength: 100, maxLength: 200 });
  fc.assert(
    fc.property(directives, epochs, (parts, seconds) => {
      const moments = seconds.map((epoch) => momentAt(epoch, 0, 0, () => "UTC"));
      const tabled = compilePattern(parts.join(""), C_DIRECTIVES);
      const plain = compileStrftime(parts.join(""), C_DIRECTIVES, plainField);
      expect(moments.map(tabled)).toEqual(moments.map(plain));
    }),
    { numRuns: 30 },
  );
});
