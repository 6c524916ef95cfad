import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBytes } from "./format-bytes.js";
import { parseBytes } from "./parse-bytes.js";

test.each([
  ["1.5 GB", 1.5e9],
  ["1.5gib", 1610612736],
  ["512k", 512000],
  [" 2048 ", 2048],
  ["1,024 KB", 1024000],
  ["1,5 MB", 1.5e6],
  ["3 megabytes", 3e6],
  ["1 Kibibyte", 1024],
  ["2 MBytes", 2e6],
  ["1 byte", 1],
  ["512Mi", 536870912],
  ["1\u00a0kB\n", 1000],
  ["\ufeff1\u202f024 kB", 1024000],
  ["1_000", 1000],
  ["1,234,567.5 kB", 1234567500],
  ["1,2345 MB", 1234500],
  [".5k", 500],
  ["5. k", 5000],
  ["1e3", 1000],
  ["1.5E-3 EB", 1.5e15],
  ["0.001E", 1e15],
  ["-2.5 kB", -2500],
  ["−1k", -1000],
  ["+1k", 1000],
  ["-0", 0],
  ["1.1 kB", 1100],
  ["1.6", 2],
  ["2.5", 2],
  ["9007199254740991", Number.MAX_SAFE_INTEGER],
])("%j is %d bytes", (text, bytes) => {
  expect(parseBytes(text)).toBe(bytes);
});

test.each([
  ["4.0K", { mode: "iec" }, 4096],
  ["1 kilobyte", { mode: "iec" }, 1024],
  ["1.500 kB", { locale: "de" }, 1.5e6],
  ["1,500 kB", { locale: "de" }, 1500],
  ["1 234,5 kB", { locale: "fr" }, 1234500],
  ["1.5 kB", { locale: "fr" }, 1500],
  ["1'234.5 kB", { locale: "de-CH" }, 1234500],
  ["12,34,567", { locale: "en-IN" }, 1234567],
])("%j with %j is %d bytes", (text, options, bytes) => {
  expect(parseBytes(text, options)).toBe(bytes);
});

test.each([
  ["10 Mbit", {}, "counts bits; divide by 8, and give bytes (at position 3)"],
  ["10Mbps", {}, "counts bits"],
  ["8 bits", {}, "counts bits"],
  ["10 XB", {}, 'unknown unit "XB"'],
  ["1 kB 2 B", {}, "unknown unit"],
  ["", {}, "expected a number"],
  ["  kB", {}, "(at position 2)"],
  ["1.234,5 kB", {}, '"," comes after the decimal mark; a locale says which mark is which (at position 5)'],
  ["1,234,5", {}, "cannot both group"],
  ["0,500 GB", {}, "none come before it"],
  ["1 5 kB", {}, "three do not follow"],
  ["1.5 GB", { locale: "de" }, "three do not follow"],
  ["1,5 GB", { locale: "en" }, "three do not follow"],
  ["1.500 kB", { locale: "fr" }, "not a mark"],
  ["9007199254740992", {}, "at most 9007199254740991 bytes"],
  ["10 PB", {}, "at most"],
  ["1e999999999", {}, "at most 1000 digits"],
  ["1", { mode: "si" }, "mode"],
])("%j with %j is refused", (text, options, words) => {
  expect(() => parseBytes(text, options)).toThrow(RangeError);
  expect(() => parseBytes(text, options)).toThrow(words);
});

test("it reads back what formatBytes writes", () => {
  const locales = fc.constantFrom(undefined, "en", "de", "fr", "ar-EG", "de-CH");
  const sizes = fc
    .tuple(fc.maxSafeInteger(), fc.nat(50))
    .map(([size, bits]) => Math.trunc(size / 2 ** (bits + 1)) + 0);
  fc.assert(
    fc.property(sizes, fc.constantFrom("decimal", "iec"), locales, (size, mode, locale) => {
      expect(parseBytes(formatBytes(size, { mode, locale, precision: 16 }), { locale })).toBe(size);
      const error = Math.abs(parseBytes(formatBytes(size, { mode, locale }), { locale }) - size);
      expect(error).toBeLessThanOrEqual(Math.abs(size) * 0.0051);
    }),
    { numRuns: 500 },
  );
});

test("any text gives a safe integer or our own error", () => {
  const unit = fc.constantFrom(..."0019.,, -+e_'kMiBb\n\u00a0x".split(""), "000", "bytes");
  fc.assert(
    fc.property(fc.string({ unit }), fc.constantFrom(undefined, "de", "fr"), (text, locale) => {
      try {
        return Number.isSafeInteger(parseBytes(text, { locale }));
      } catch (error) {
        return error instanceof RangeError && /^Cannot read .* \(at position \d+\)$/.test(error.message);
      }
    }),
    { numRuns: 5000 },
  );
});
