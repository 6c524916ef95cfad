import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBytes } from "./format-bytes.js";

test.each([
  [0, {}, "0 B"],
  [-0, {}, "0 B"],
  [999, {}, "999 B"],
  [1000, {}, "1 kB"],
  [1337, {}, "1.34 kB"],
  [100_000, {}, "100 kB"],
  [999_499, {}, "999 kB"],
  [999_999, {}, "1 MB"],
  [-2500, {}, "-2.5 kB"],
  [999.6, {}, "1 kB"],
  [12.345, {}, "12.3 B"],
  [0.5, {}, "0.5 B"],
  [1005, {}, "1 kB"],
  [1015, {}, "1.02 kB"],
  [10n ** 34n, {}, "10000 QB"],
  [1023, { mode: "iec" }, "1023 B"],
  [1024, { mode: "iec" }, "1 KiB"],
  [1_024_000, { mode: "iec" }, "1000 KiB"],
  [1_048_575, { mode: "iec" }, "1 MiB"],
  [1500, { precision: 2 }, "1.50 kB"],
  [12, { precision: 2 }, "12 B"],
  [999_999, { precision: 1 }, "1.0 MB"],
  [999_999, { precision: 3 }, "999.999 kB"],
  [1500, { sign: "+" }, "+1.5 kB"],
  [1500, { sign: " " }, " 1.5 kB"],
  [1536, { locale: "de-DE" }, "1,54 kB"],
])("%s with %j is %s", (value, options, text) => {
  expect(formatBytes(value, options)).toBe(text);
});

test("the figure is the one that decimal arithmetic gives", () => {
  const Exact = Decimal.clone({ precision: 200, rounding: Decimal.ROUND_HALF_EVEN });
  const sizes = fc.oneof(
    fc.integer({ min: 1024, max: 2e6 }),
    fc.integer({ min: 205, max: 2e5 }).map((count) => count * 5),
    fc.tuple(fc.integer({ min: 1024, max: 2e6 }), fc.nat(30)).map(([count, bits]) => count * 2 ** bits),
    fc.bigInt(1024n, 10n ** 32n),
  );
  const precisions = fc.option(fc.nat(25), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(sizes, fc.constantFrom("decimal", "iec"), precisions, (size, mode, precision) => {
      const base = mode === "iec" ? 1024 : 1000;
      const round = (figure) => {
        if (precision !== undefined) return figure.toFixed(precision);
        return (figure.gte(100) ? figure.round() : figure.toSignificantDigits(3)).toFixed();
      };
      let [figure, step] = [new Exact(String(size)), 0];
      for (; new Exact(round(figure)).gte(base); step++) figure = figure.div(base);
      const prefix = mode === "iec" ? `${" KMGTPEZYRQ"[step]}i` : " kMGTPEZYRQ"[step];
      expect(formatBytes(size, { mode, precision })).toBe(`${round(figure)} ${prefix}B`);
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ["1", {}, TypeError, "a finite number or a bigint"],
  [NaN, {}, RangeError, "got NaN"],
  [Infinity, {}, RangeError, "finite"],
  [1, 0, TypeError, "options"],
  [1, { mode: "binary" }, RangeError, "mode"],
  [1, { precision: -1 }, RangeError, "precision"],
  [1, { sign: "plus" }, RangeError, "sign"],
  [1, { locale: "xx" }, RangeError, "locale"],
  [1, { locale: null }, TypeError, "locale"],
])("%s with %j is refused", (value, options, kind, words) => {
  expect(() => formatBytes(value, options)).toThrow(kind);
  expect(() => formatBytes(value, options)).toThrow(words);
});
