import { afterEach, describe, expect, test, vi } from "vitest";
import { format, formatValue } from "../format.js";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";
import { RAW } from "../input/raw.js";
import { sprintf } from "../sprintf.js";

afterEach(() => vi.useRealTimers());

describe("the types for people", () => {
  test.each([
    [1536000, "bytes", "1.54 MB"],
    [2n ** 30n, "ibytes", "1 GiB"],
    [999999, "9.1bytes", "   1.0 MB"],
    [1500, "*=+9bytes", "+**1.5 kB"],
    [1234, "6compact", "  1.2K"],
    [2.5e9, "+.2compact", "+2.50B"],
    [3930, "7dur", "1h 5m  "],
    [{ days: 3, hours: 4 }, ">7dur", "  3d 4h"],
  ])("%o under %j is %j", (value, spec, text) => {
    expect(formatValue(value, spec)).toBe(text);
  });

  test.each([0, new Date(0), { epochMilliseconds: 0 }, "1970-01-01T09:00+09:00"])(
    "ago takes %o",
    (instant) => {
      vi.setSystemTime(3.5 * 864e5);
      expect(format("{:12ago}|", instant)).toBe("3 days ago  |");
    },
  );

  test("follow the formatter's locale, and are padded by columns", () => {
    vi.setSystemTime(3.5 * 864e5);
    expect(new Formatter({ locale: "de" }).format("{:bytes}, {:ago}", 1536, 0)).toBe("1,54 kB, vor 3 Tagen");
    expect(new Formatter({ locale: "ja" }).format("{:7compact}", 12345)).toBe("  1.2万");
  });

  test.each([
    [NaN, "bytes", "INVALID_VALUE", "expected a finite number"],
    ["1", "ibytes", "INVALID_VALUE", "expected a number or a bigint"],
    [NaN, "compact", "INVALID_VALUE", "not NaN"],
    [1, ".21compact", "LIMIT_EXCEEDED", "at most 20"],
    [{ months: 1 }, "dur", "INVALID_VALUE", "no fixed length"],
    ["yesterday", "ago", "INVALID_VALUE", "ISO 8601"],
    [1.7e12, "ago", "INVALID_VALUE", "looks like milliseconds"],
    [null, "ago", "INVALID_VALUE", "a Date"],
    [new Date(NaN), "ago", "INVALID_VALUE", "expected a valid date"],
    [1, ",bytes", "INVALID_SPEC", "a size takes no comma"],
    [1, "+dur", "INVALID_SPEC", "takes no sign"],
    [new Date(0), ".2ago", "INVALID_SPEC", "takes no precision"],
  ])("%o under %j is refused as %s", (value, spec, code, words) => {
    expect(outcome(() => formatValue(value, spec))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});

test.each([
  ["sv", "\u2212**1,5\u00a0tn"],
  ["he", "\u200e-****1.5K\u200f"],
])("= fills after the minus sign of %s", (locale, text) => {
  expect(new Formatter({ locale }).formatValue(-1500, "*=9compact")).toBe(text);
});

describe("L", () => {
  test.each([
    [undefined, ".1Lf", 1234.5, "1234.5"],
    ["de-DE", ".2Lf", 1234.5, "1.234,50"],
    ["de-DE", "+09Ld", 1234n, "+0.001.234"],
    ["de-DE", ".1L%", 12.345, "1.234,5%"],
    ["de-DE", "LF", Infinity, "INF"],
    ["es-ES", "06Ld", 1234, "01.234"],
  ])("in %s, %s of %d is %s", (locale, spec, value, text) => {
    expect(new Formatter({ locale }).formatValue(value, spec)).toBe(text);
  });

  test.each(["en", "en-IN", "de-CH", "fr", "es", "pl", "pt-PT", "sv", "ar-EG", "fa", "bn"])(
    "groups as Intl does in %s",
    (locale) => {
      const formatter = new Formatter({ locale });
      const intl = new Intl.NumberFormat(locale, { numberingSystem: "latn", minimumFractionDigits: 2 });
      for (let whole = 1; whole < 1e13; whole *= 10) {
        expect(formatter.formatValue(whole + 0.25, ".2Lf")).toBe(intl.format(whole + 0.25));
      }
    },
  );

  test.each(["L", ".2L", "Lbytes", "Le"])("%s is told which types take it", (spec) => {
    expect(() => formatValue(1, spec)).toThrow('expected "L" only before the types d f F %');
  });

  test.each(["Le", "Lx", "Ln", "L", ",Ld", ".2_Lf", "Lsi"])("%s is refused", (spec) => {
    expect(outcome(() => formatValue(1, spec)).code).toBe("INVALID_SPEC");
  });
});

describe("raw markup", () => {
  const markup = { [RAW]: true, toString: () => "<b>x</b>" };
  class Subclass extends Formatter {
    formatField(value, spec) {
      return super.formatField(value, spec);
    }
  }

  test.each([
    () => format("{:.3}", markup),
    () => format("{:>9.7s}", markup),
    () => format("{!s:.3}", markup),
    () => format("{:.{}}", markup, 3),
    () => formatValue(markup, ".0"),
    () => sprintf("%.3s", markup),
    () => sprintf("%.*s", 3, markup),
    () => new Subclass({ escape: String }).format("{!s:.3}", markup),
  ])("is never cut by a precision: %s", (call) => {
    expect(outcome(call)).toMatchObject({
      code: "INVALID_VALUE",
      message: expect.stringContaining("cut its markup"),
    });
  });

  test("may have a precision that leaves it whole, and its literal may be cut", () => {
    expect(format("{:.8}", markup)).toBe("<b>x</b>");
    expect(format("{!r:.1}", markup)).toHaveLength(1);
  });
});
