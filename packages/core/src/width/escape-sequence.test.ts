import fc from "fast-check";
import { expect, test } from "vitest";
import { ESCAPE_SEQUENCE, escapeEnd } from "./escape-sequence.js";

test("a sequence ends where the pattern says, colour or not", () => {
  const rests = fc.string({ unit: fc.constantFrom(..."[[[]09:;</ mmK\x07\x1b"), maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom("\x1b", "\x1b[", "\x9b", "\x9d"), rests, (introducer, rest) => {
      const text = introducer + rest;
      expect(escapeEnd(text, 0)).toBe(new RegExp(ESCAPE_SEQUENCE).exec(text)[0].length);
    }),
    { numRuns: 1000 },
  );
});
