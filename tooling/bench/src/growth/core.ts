import { Format, Formatter, format, formatValue, Styler, siPrefix, sprintf, wraps } from "@fmt/core";
import type { GrowthCase } from "../growth-case.js";
import { times } from "../random.js";

/** A case on `piece` over and over. An error is a result too, and must come as quickly. */
function repeated(name: string, piece: string, size: number, work: (text: string) => unknown): GrowthCase {
  return {
    name,
    size,
    prepare(count) {
      const text = times(count, () => piece).join("");
      return () => {
        try {
          return work(text);
        } catch (error) {
          return error;
        }
      };
    },
  };
}

// A new formatter has empty caches, so each run parses its template.
const braces = (template: string): string => new Formatter().format(template, 1.5);
const percents = (template: string): string => new Formatter().sprintf(template, 1.5);

export const cases: GrowthCase[] = [
  repeated("format, fields", "{0:8.2f} ", 5000, braces),
  repeated("format, nested fields", "{0:.{0!s:.1}}", 5000, braces),
  repeated("format, escaped braces", "{{", 100_000, braces),
  repeated("format, unclosed fields", "{a", 100_000, braces),
  repeated("format, a long path", "[0]", 20_000, (path) => braces(`{0${path}}`)),
  repeated("format, unclosed brackets", "[", 100_000, (path) => braces(`{0${path}}`)),
  repeated("format, a long width", "9", 100_000, (digits) => braces(`{:${digits}}`)),
  repeated("format, an unclosed threshold", "9", 100_000, (digits) => braces(`{:(${digits}si}`)),
  repeated("format, date directives", "%d", 5000, (spec) => new Formatter().formatValue(new Date(), spec)),
  repeated("format, cutting marks", "e\u0301", 100_000, (text) => format("{:9.5}", text)),
  repeated("format, quoting", "a'\n", 100_000, (text) => format("{!a}", text)),
  repeated("sprintf, slots", "%1$8.2f ", 5000, percents),
  repeated("sprintf, unclosed names", "%(", 100_000, percents),
  repeated("sprintf, flags", "0", 100_000, (flags) => percents(`%${flags}f`)),
  repeated("sprintf, padding", "日本 ", 100_000, (text) => sprintf("%9s", text)),
  repeated("formatValue, precision", "0", 10_000, ({ length }) => formatValue(0.1, `.${length}e`)),
  repeated("formatValue, grouped zeros", "0", 10_000, ({ length }) => formatValue(1, `0${length},d`)),
  repeated("formatValue, a long bigint", "f", 5000, (hex) => formatValue(BigInt(`0x${hex}`), ",d")),
  repeated("formatValue, a long decimal", "9", 100_000, (digits) =>
    formatValue({ toFixed() {}, toString: () => `${digits}.${digits}` }, ",.2f"),
  ),
  repeated("formatValue, a grouped fraction", "0", 10_000, ({ length }) => formatValue(0.1, `.${length}_f`)),
  repeated("formatValue, no numeral", "1", 100_000, (digits) =>
    formatValue({ toFixed() {}, toString: () => `${digits}x` }, "f"),
  ),
  repeated("siPrefix, a long bigint", "f", 5000, (hex) => siPrefix(BigInt(`0x${hex}`))),
  repeated("wraps", "word ", 100_000, (text) => wraps(text, "*", ["(", ")"]).charCodeAt(0)),
  repeated("Format and Styler", "%", 100_000, (text) => new Styler(new Format(text, 5)).feed("a")),
];
