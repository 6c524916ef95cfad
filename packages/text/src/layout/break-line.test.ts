import fc from "fast-check";
import { expect, test } from "vitest";
import { breakLine } from "./break-line.js";

test("skipping ahead gives the rows that going word by word gives", () => {
  const unit = fc.constantFrom(
    ..."aab1    日。👩\u0301\u0600\u200b\x1b",
    "word ",
    "\x1b[1m",
    "\x1b]0;a b\x07",
  );
  const lines = fc.string({ unit, maxLength: 60, size: "max" });
  fc.assert(
    fc.property(lines, fc.oneof(fc.integer({ min: 1, max: 30 }), fc.constant(Infinity)), (line, width) => {
      expect(breakLine(line, width)).toEqual(breakLine(line, width, (row) => row.end));
    }),
    { numRuns: 3000 },
  );
});
