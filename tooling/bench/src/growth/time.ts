import { parseBytes } from "@fmt/core";
import { parseDuration, strfdelta, strftime, strptime } from "@fmt/time";
import type { GrowthCase } from "../growth-case.js";

/** Bad input must be refused in proportion to its length, too. */
function refused(work: () => unknown): () => unknown {
  return () => {
    try {
      work();
    } catch (error) {
      return error;
    }
    throw new Error("Expected the input to be refused");
  };
}

/** Each run gets a new pattern, so that parsing is measured at both sizes and not only past the cache's limit. */
function patternCase(name: string, pattern: (size: number) => string): GrowthCase {
  return {
    name: `strftime, ${name}`,
    size: 20_000,
    prepare(size) {
      const text = pattern(size);
      let run = 0;
      return () => strftime(0, text + run++);
    },
  };
}

export const cases: GrowthCase[] = [
  patternCase("many directives", (size) => "%d %b ".repeat(size / 2)),
  patternCase("many composite directives", (size) => "%c".repeat(size)),
  patternCase("only text", (size) => "some text ".repeat(size)),
  patternCase("only flags", (size) => `%${"-_0^".repeat(size)}d`),
  {
    name: "strftime, a very long fraction",
    size: 100_000,
    prepare(size) {
      const text = `2024-02-29T08:05:00.${"1".repeat(size)}Z`;
      return () => strftime(text, "%f");
    },
  },
  {
    name: "strftime, digits that are no date",
    size: 100_000,
    prepare(size) {
      const text = `${"1".repeat(size)}T`;
      return refused(() => strftime(text));
    },
  },
  {
    name: "strftime, days in a zone past the cache's limit",
    size: 10_000,
    prepare(size) {
      const options = { fmt: "%F %T %z", timeZone: "Asia/Tokyo" };
      let day = 0;
      return () => Array.from({ length: size }, () => strftime((day++ % 2_000_000) * 86_400, options));
    },
  },
  {
    name: "strptime, many directives",
    size: 10_000,
    prepare(size) {
      const [text, pattern] = ["01 Jan ".repeat(size / 2), "%d %b ".repeat(size / 2)];
      let run = 0;
      return () => strptime(text + ++run, pattern + run);
    },
  },
  {
    name: "strptime, digits that can be cut in many ways",
    size: 10_000,
    prepare(size) {
      const [text, pattern] = ["1".repeat(size * 1.5), "%d".repeat(size)];
      let run = 0;
      return refused(() => strptime(text, `${pattern}x${run++}`));
    },
  },
  {
    name: "strptime, a long run of spaces",
    size: 100_000,
    prepare(size) {
      const text = `11${" ".repeat(size)}11${" ".repeat(size)}x`;
      return refused(() => strptime(text, "%d %m"));
    },
  },
  {
    name: "strfdelta, many directives",
    size: 20_000,
    prepare(size) {
      const pattern = "%H:%M ".repeat(size / 2);
      let run = 0;
      return () => strfdelta(93_784, pattern + run++);
    },
  },
  {
    name: "parseDuration, a very long number",
    size: 100_000,
    prepare(size) {
      const text = `${"9".repeat(size)}s`;
      return refused(() => parseDuration(text));
    },
  },
  {
    name: "parseBytes, long runs of spaces",
    size: 100_000,
    prepare(size) {
      const text = ["", "1.5", "GB", ""].join(" ".repeat(size));
      return () => parseBytes(text);
    },
  },
  {
    name: "parseBytes, a very long number",
    size: 100_000,
    prepare(size) {
      const text = `1${",000".repeat(size)} kB`;
      return refused(() => parseBytes(text));
    },
  },
  {
    name: "parseBytes, a very long unit",
    size: 100_000,
    prepare(size) {
      const text = `1 ${"bit ".repeat(size)}x`;
      return refused(() => parseBytes(text));
    },
  },
];
