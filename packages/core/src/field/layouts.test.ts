import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";
import { numbers } from "../number/numbers.fixture.js";

const maybe = (...choices) => fc.constantFrom("", ...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const reentrant = { toString: () => new Formatter().format("{:>3}{:4.1f}", "in", 2.5) };
const values = fc.oneof(
  { arbitrary: numbers, weight: 3 },
  fc.string({ maxLength: 70, size: "max" }),
  fc.string(),
  fc.constantFrom("日本", "e\u0301", "\x1b[1mb", "\t", 7n, null, reentrant, 999999999.9999999, 1e9),
);
const widths = maybe("1", "6", "12", "50", "64", "65");
const precisions = maybe("", "", ".0", ".2", ".6", ".7");
const aligns = maybe("", "", "<", ">", "=", "^", "*<", "0>", "0=", "日>", "─^", "😀<", "\u0301>");
const flags = maybe("", "", "", "", "+", " ", "-", "z", "#", "0", "+0");
const fields = joined(aligns, flags, widths, maybe("", "", ",", "_"), precisions, maybe(..."sdffF%n"));
const slots = joined(maybe("-", "0", "-0", "+", " 0", "#"), widths, precisions, fc.constantFrom(..."sdif"));
const texts = maybe("a: ", "日本", "!", "long ".repeat(9));

// An `escape` turns the layouts off.
describe.each([
  ["format", "columns", fields.map((spec) => `{:${spec}}`)],
  ["format", "codepoints", fields.map((spec) => `{:${spec}}`)],
  ["sprintf", "columns", slots.map((slot) => `%${slot}`)],
])("in %s by %s", (method, width, field) => {
  const [quick, general] = [new Formatter({ width }), new Formatter({ width, escape: (text) => text })];
  const resultOf = (formatter, template, args) => outcome(() => formatter[method](template, ...args));

  test("a layout equals its type", () => {
    fc.assert(
      fc.property(joined(texts, field, texts), values, (template, value) => {
        expect(String(resultOf(quick, template, [value]))).toBe(String(resultOf(general, template, [value])));
      }),
      { numRuns: 5000 },
    );
  });

  test("so does a row of them, of any length", () => {
    const working = fc
      .sample(fc.tuple(joined(maybe(" ", "│"), field), values), 1500)
      .filter(([template, value]) => typeof resultOf(general, template, [value]) === "string");
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...working), { maxLength: 8 }), texts, (row, tail) => {
        const template = row.map(([piece]) => piece).join("") + tail;
        const args = row.map(([, value]) => value);
        expect(quick[method](template, ...args)).toBe(general[method](template, ...args));
      }),
      { numRuns: 2000 },
    );
  });
});

test("a compiled field, and a value alone, equal their type", () => {
  const [quick, general] = [new Formatter(), new Formatter({ escape: (text) => text })];
  fc.assert(
    fc.property(maybe("", "", " "), fields, maybe("", "", " "), values, (before, spec, after, value) => {
      const resultOf = (call) => {
        const result = outcome(call);
        return typeof result === "string" ? result : { code: result.code };
      };
      const template = `${before}{:${spec}}${after}`;
      expect(resultOf(() => quick.compile(template)(value))).toEqual(
        resultOf(() => general.format(template, value)),
      );
      expect(resultOf(() => quick.formatValue(value, spec))).toEqual(
        resultOf(() => general.format(`{:${spec}}`, value)),
      );
    }),
    { numRuns: 2000 },
  );
});

test("a row may be longer than the buffer", () => {
  const formatter = new Formatter();
  for (let count = 1; count < 80; count++) {
    expect(formatter.format(`${"{0:4d}".repeat(count)}{1:64}${"!".repeat(48)}`, 1, "a")).toBe(
      "   1".repeat(count) + "a".padEnd(64) + "!".repeat(48),
    );
  }
});

test("a getter may use the buffer while a row is being written", () => {
  const formatter = new Formatter();
  const names = {
    get inner() {
      return formatter.format("{:*>5d}", 1);
    },
  };
  expect(formatter.format("{:>3}|{inner:6}|{:3d}", "a", 2, names)).toBe("  a|****1 |  2");
});

test("each value is read once, and is written before the next is read", () => {
  const events = [];
  const noted = (event, value) => () => events.push(event) && value;
  const names = Object.defineProperties(
    {},
    {
      a: { get: noted("read a", 1e300) },
      b: { get: noted("read b", { toString: noted("write b", "b") }) },
      c: { get: noted("read c", 1.5) },
      d: { get: noted("read d", 1) },
    },
  );
  expect(outcome(() => new Formatter().format("{a:3d}{b:3}{c:3d}{d:3d}", names)).code).toBe("INVALID_VALUE");
  expect(events).toEqual(["read a", "read b", "write b", "read c"]);
  expect(outcome(() => new Formatter().format("{c:3d}{absent:3}", names)).code).toBe("INVALID_VALUE");
});
