import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { format, formatValue } from "../format.js";
import { outcome } from "../input/format-error.fixture.js";
import { FORMAT } from "../spec/formattable.js";

describe("JavaScript's values", () => {
  test.each([
    [true, ">6", "  true"],
    [null, "6", "null  "],
    [undefined, ".5", "undef"],
    [3, "", "3"],
    [3, ".2", "3.0"],
    [-0, "", "0"],
    [-0, ".1f", "-0.0"],
    [1e21, "d", "1000000000000000000000"],
    [10n ** 20n, ",", "100,000,000,000,000,000,000"],
    [{ a: [1] }, "", "{ a: [1] }"],
    [{ toString: () => "mine" }, ">5", " mine"],
    [new Date(0), "", "1970-01-01T00:00:00.000Z"],
    [new Date(0), "%>25", "%1970-01-01T00:00:00.000Z"],
    [new Date(2024, 1, 29), "%d %b %Y", "29 Feb 2024"],
  ])("%o under %j is %j", (value, spec, text) => {
    expect(formatValue(value, spec)).toBe(text);
  });

  test("a value with [FORMAT] gets any spec as written, and is not padded", () => {
    const echo = { [FORMAT]: (spec) => `<${spec}>` };
    expect(format("{0}{0:>9}{0:.2q}{0:999999}", echo)).toBe("<><>9><.2q><999999>");
    expect(FORMAT).toBe(Symbol.for("@fmt/format"));
  });
});

describe("Temporal's values", () => {
  const day = Temporal.PlainDate.from("2024-02-29");

  test.each([
    [Temporal.ZonedDateTime.from("2024-02-29T08:05+09:00[Asia/Tokyo]"), "%F %R %z", "2024-02-29 08:05 +0900"],
    [Temporal.PlainTime.from("08:05:01.25"), "%T.%L", "08:05:01.250"],
    [day, "%d %b %Y", "29 Feb 2024"],
    [day, "%^b", "FEB"],
    [day, "", "2024-02-29"],
    [day, ".7s", "2024-02"],
    [day, "%>8.7", "%2024-02"],
    [Temporal.Duration.from({ hours: 76 }), "dur", "3d 4h"],
  ])("%s under %j is %j", (value, spec, text) => {
    expect(formatValue(value, spec)).toBe(text);
  });

  test("a duration takes no directives, and a date no unknown ones", () => {
    expect(outcome(() => formatValue(Temporal.Duration.from({ hours: 1 }), "%H")).code).toBe("INVALID_SPEC");
    expect(outcome(() => formatValue(day, "%Q")).message).toContain("%Q");
  });
});

describe("columns", () => {
  test.each([
    ["你好", "-<10", "你好------"],
    ["👩‍💻", "^4", " 👩‍💻 "],
    ["日本語", "5.3", "日   "],
    ["a", "日<6", "a日日 "],
    [7, "日>5", "日日7"],
    [0x65e5, "3c", " 日"],
    ["\x1b[31mredder\x1b[0m", "4.3", "\x1b[31mred\x1b[0m "],
  ])("%j under %j is %j", (value, spec, text) => {
    expect(formatValue(value, spec)).toBe(text);
  });
});

describe("quantities and durations", () => {
  test.each([
    [1288490189, "sib", "1.2G"],
    [1234567, ">+10.2(1.2)si", "    +1.23M"],
    [1120, "+(1.05)iec", "+1.1Ki"],
    [-2000n, "*=7si", "-**2.0k"],
    [2000, "6si", "  2.0k"],
    [2594, "+td", "+0:43:14"],
    [2594, "9td", "0:43:14  "],
    [{ days: 3 }, "rd", "3 days from now"],
  ])("%o under %j is %j", (value, spec, text) => {
    expect(formatValue(value, spec)).toBe(text);
  });
});

test.each([
  ["3", ".2f", "INVALID_VALUE", 'Cannot format "3" with type "f" in .2f: expected a number or a bigint'],
  [1.5, "d", "INVALID_VALUE", "expected a whole number or a bigint"],
  [true, "d", "INVALID_VALUE", "expected a whole number or a bigint"],
  [1, "s", "INVALID_VALUE", 'convert with "!s"'],
  [-1, "c", "INVALID_VALUE", "expected a code point"],
  [10n ** 400n, "f", "INVALID_VALUE", "expected a value below 1.8e308"],
  ["1", "si", "INVALID_VALUE", "expected a number or a bigint"],
  [{ months: 1 }, "td", "INVALID_VALUE", "no fixed length"],
  [NaN, "rd", "INVALID_VALUE", "expected the duration to be finite"],
  [new Date(NaN), "", "INVALID_VALUE", "expected a valid date"],
  [{ [FORMAT]: () => 1 }, "", "INVALID_VALUE", "expected [FORMAT] to return a string, got 1"],
  [1, ".2q", "INVALID_SPEC", "expected one of the types n s c b d"],
  [1, "5>.f", "INVALID_SPEC", "expected a spec like [[fill]align]"],
  [1, "%Y", "INVALID_SPEC", "expected a Date"],
  [1, ".2d", "INVALID_SPEC", "an integer takes no precision"],
  ["a", "+", "INVALID_SPEC", "text takes no sign"],
  [1, "(2)f", "INVALID_SPEC", "a float takes no threshold"],
  [1, "(0)si", "INVALID_SPEC", "threshold above 0"],
  [1, "+rd", "INVALID_SPEC", "a relative time takes no sign"],
  [new Date(0), ".2f", "INVALID_SPEC", "expected directives such as %Y-%m-%d"],
  [new Date(0), "s", "INVALID_SPEC", "expected directives such as %Y-%m-%d"],
  [1, "100001", "LIMIT_EXCEEDED", "at most 100000"],
  [1, ".100001f", "LIMIT_EXCEEDED", "at most 100000"],
])("%o under %j is refused as %s", (value, spec, code, words) => {
  expect(outcome(() => formatValue(value, spec))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test("a width and a precision at the limit work", () => {
  expect(formatValue(1, "0100000,d")).toHaveLength(100_001);
  expect(formatValue(0.5, ".100000f")).toBe("0.5".padEnd(100_002, "0"));
});
