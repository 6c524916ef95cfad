import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, format, formatValue } from "./format.js";
import { outcome } from "./input/format-error.fixture.js";
import { sprintf } from "./sprintf.js";

test.each([
  ["{:>8.2f}|{:<6}|{:^7}|", [Math.PI, "ab", "mid"], "    3.14|ab    |  mid  |"],
  ["{user.name} has {items.length}", [{ user: { name: "Ada" }, items: [1, 2] }], "Ada has 2"],
  ["{0!r:>{1}}", ["hi", 6], "  'hi'"],
  ["{:.0f} {:.2f} {:.2f}", [2.5, 0.125, 2.675], "2 0.12 2.67"],
  ["{:010,d} {:#_x} {:z.1f}", [1234, 2n ** 32n, -0.01], "00,001,234 0x1_0000_0000 0.0"],
  ["{:{fill}^{}.{}f}", [1, 7, 1, { fill: "*" }], "**1.0**"],
  ["{{{}}}", [1, "surplus"], "{1}"],
  ["", [], ""],
])("%s is filled as Python fills it", (template, args, text) => {
  expect(format(template, ...args)).toBe(text);
  expect(compile(template)(...args)).toBe(text);
});

test("compile refuses a malformed template at once", () => {
  expect(outcome(() => compile("{")).code).toBe("INVALID_TEMPLATE");
});

test("an error points at its own field, though two fields share a spec", () => {
  expect(outcome(() => format("{cost:.2f} or {price:.2f}", { cost: 1, price: "3" }))).toMatchObject({
    name: "FormatError",
    template: "{cost:.2f} or {price:.2f}",
    position: 14,
    message: 'Cannot format "3" with type "f" in {price:.2f}: expected a number or a bigint (at position 14)',
  });
});

test("so does the error for a year that no calendar shows", () => {
  const template = "{:%Y} to {:%Y}";
  expect(outcome(() => format(template, new Date(0), new Date(4e14)))).toMatchObject({
    template,
    position: 9,
  });
});

test("a message stays short, and holds no control characters", () => {
  const { message } = outcome(() => format(`{:\x1b[2J${"x".repeat(1000)}}`, "\x9b".repeat(1000)));
  expect(message).toMatch(/^\P{Cc}{1,400}$/u);
});

test("a template or a spec that is not a string is a TypeError", () => {
  expect(() => format(undefined)).toThrow(new TypeError("Expected template to be a string, got undefined"));
  expect(() => formatValue(1, 2)).toThrow(TypeError);
});

test("a result too long for an engine to hold is refused", () => {
  expect(outcome(() => format("{0:100000}".repeat(6000), "x")).code).toBe("LIMIT_EXCEEDED");
  expect(outcome(() => format("{0}".repeat(6000), "x".repeat(100_000))).code).toBe("LIMIT_EXCEEDED");
});

test("a value may itself call format", () => {
  expect(format("<{}>", { toString: () => format("<{}>", 1) })).toBe("<<1>>");
});

const pieces = [
  ..."{{{}}}%%::!.[]()$*012<^=+-#,_ zrsdfgcxn",
  "99999",
  "si",
  "td",
  "rd",
  "%Y",
  "a",
  "__proto__",
  "😀",
];
const templates = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...pieces) }),
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }).map((inside) => `{:${inside}}`),
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 }).map((inside) => `%${inside}`),
);
const values = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  maxDepth: 1,
  key: fc.constantFrom("a", "0", "days"),
});

test.each([
  ["format", format],
  ["sprintf", sprintf],
])("any string given to %s gives text or a FormatError", (_, fill) => {
  fc.assert(
    fc.property(templates, fc.array(values, { maxLength: 2 }), (template, args) => {
      const result = outcome(() => fill(template, ...args));
      return (
        typeof result === "string" || (result.template === template && result.position <= template.length)
      );
    }),
    { numRuns: 15_000 },
  );
});
