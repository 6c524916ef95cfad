import fc from "fast-check";
import { expect, test } from "vitest";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";
import { numbers } from "../number/numbers.fixture.js";

const maybe = (...choices) => fc.constantFrom("", ...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const values = fc.oneof(numbers, fc.string(), fc.constantFrom("日本", "e\u0301", "\x1b[1mb", "\t", 7n, null));
const widths = maybe("1", "6", "12", "50");
const precisions = maybe("", ".0", ".2", ".5");
const aligns = maybe("", "", "<", ">", "=", "^", "*<", "0>", "0=", "日>");
const fields = joined(aligns, maybe("", "0"), widths, maybe("", ","), precisions, maybe("s", "d", "f"));
const slots = joined(maybe("-", "0", "-0", "+"), widths, precisions, fc.constantFrom(..."sdif"));

// An `escape` turns the shortcuts off.
test.each([
  ["format", "columns", fields.map((spec) => `{:${spec}}`)],
  ["format", "codepoints", fields.map((spec) => `{:${spec}}`)],
  ["sprintf", "columns", slots.map((slot) => `%${slot}`)],
])("in %s by %s, a shortcut equals its renderer", (method, width, field) => {
  const [quick, general] = [new Formatter({ width }), new Formatter({ width, escape: (text) => text })];
  fc.assert(
    fc.property(joined(maybe("a: "), field, maybe("!")), values, (template, value) => {
      const resultOf = (formatter) => String(outcome(() => formatter[method](template, value)));
      expect(resultOf(quick)).toBe(resultOf(general));
    }),
    { numRuns: 5000 },
  );
});
