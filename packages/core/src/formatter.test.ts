import { describe, expect, test } from "vitest";
import { Formatter } from "./formatter.js";
import { outcome } from "./input/format-error.fixture.js";
import { RAW } from "./input/raw.js";

test("by code points, text is padded and cut as CPython does it", () => {
  const python = new Formatter({ width: "codepoints" });
  expect(python.format("{:-<4}|{:.1}|{:😀>2}", "你好", "👩‍💻", 1)).toBe("你好--|👩|😀1");
  expect(python.sprintf("%3s", "你好")).toBe(" 你好");
});

test.each([
  [undefined, "n", 1234567, "1234567"],
  ["de-DE", "n", 1234567, "1.234.567"],
  ["de-DE", "n", -1234.5, "-1.234,5"],
  ["de-DE", "08n", 1234, "0.001.234"],
  ["de-DE", ",.1f", 1234.5, "1,234.5"],
  ["en-IN", "n", 123456789n, "12,34,56,789"],
])("in %s, %s of %d is %s", (locale, spec, value, text) => {
  expect(new Formatter({ locale }).formatValue(value, spec)).toBe(text);
});

describe("types", () => {
  const types = {
    up: (value) => value.toUpperCase(),
    zip: () => "z",
    sup: () => "s",
    d: () => "d",
    bad: () => 1,
  };
  const formatter = new Formatter({ types });

  test("are padded, and found by their whole name", () => {
    expect(formatter.format("{0:>4up}|{0:3up}|{0:zip}|{0:sup}", "ab")).toBe("  AB|AB |z|s");
  });

  test("replace a built-in type only where they apply", () => {
    expect(formatter.format("{0:d} {0:+d} {0:td}", 0)).toBe("d +0 0sec");
  });

  test("refuse other options by name, and not as an unknown type", () => {
    expect(outcome(() => formatter.format("{:.2up}", "ab"))).toMatchObject({
      code: "INVALID_SPEC",
      message: 'Cannot format "ab" with type "up" in {:.2up}: a type of your own takes no precision',
    });
  });

  test("must return a string", () => {
    expect(outcome(() => formatter.format("{:bad}", 1)).message).toContain('type "bad" to return a string');
  });
});

describe("escape", () => {
  const formatter = new Formatter({ escape: (text) => `[${text}]` });
  const markup = { [RAW]: true, toString: () => "<b>" };

  test("gets each field after padding, and neither the template's text nor a nested field", () => {
    expect(formatter.format("a{:>{}}b", 1, 2)).toBe("a[ 1]b");
    expect(formatter.sprintf("a%2db%%", 1)).toBe("a[ 1]b%");
    expect(formatter.formatValue(1, "2")).toBe("[ 1]");
  });

  test("passes over a raw value, but not its literal", () => {
    expect([formatter.format("{:4}", markup), formatter.sprintf("%s", markup)]).toEqual(["<b> ", "<b>"]);
    expect(formatter.format("{!r}", markup)).toMatch(/^\[.*\]$/);
  });
});

describe("a subclass's formatField", () => {
  class Dashes extends Formatter {
    formatField(value, spec) {
      return value === 0 ? `-${spec}-` : super.formatField(value, spec);
    }
  }

  test("sees every field, with its nested fields filled", () => {
    expect(new Dashes().compile("{:d} {:{}q} {:2d}")(0, 0, 5, 1)).toBe("-d- -5q-  1");
    expect(new Dashes().formatValue(0, "x")).toBe("-x-");
  });

  test("leaves errors pointing at the field", () => {
    expect(outcome(() => new Dashes().format("a {:d}", "x"))).toMatchObject({
      template: "a {:d}",
      position: 2,
    });
  });
});

test.each([
  ["de-DE", TypeError],
  [{ width: "bytes" }, RangeError],
  [{ locale: "de_DE" }, RangeError],
  [{ locale: "zz" }, RangeError],
  [{ types: { up: "x" } }, TypeError],
  [{ types: { "2x": String } }, RangeError],
  [{ escape: true }, TypeError],
])("the options %o are refused", (options, kind) => {
  expect(() => new Formatter(options)).toThrow(kind);
});
