import { displayWidth, Formatter } from "@fmt/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLUSTERS, CONTROLS, gridOf, MARKUP, SPACING, STYLES, textOf } from "../awkward.fixture.js";
import { table, tableLines } from "./table.js";
import { tableParts } from "./table-parts.js";

const lines = (rows, options) => table(rows, options).split("\n");
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const texts = textOf(
  [...CLUSTERS, ...SPACING, ...STYLES, ...CONTROLS, ...MARKUP, "\u0301", "\xad", "\u200b"],
  6,
);
const numbers = fc.oneof(fc.integer(), fc.double(), fc.bigInt({ min: -(10n ** 12n), max: 10n ** 12n }));
const widths = fc.integer({ min: 1, max: 12 });

function columnsWith(width) {
  const settings = fc.record({
    width,
    header: maybe(texts),
    footer: maybe(texts),
    total: maybe(fc.constant((values) => values.length)),
    align: maybe(fc.constantFrom("left", "right", "center", "decimal")),
    maxWidth: maybe(widths),
    overflow: maybe(fc.constantFrom("wrap", "truncate")),
  });
  return fc
    .array(settings, { minLength: 1, maxLength: 3 })
    .map((all) => all.map((column, key) => ({ ...column, key })));
}

const extras = {
  header: maybe(fc.constantFrom("first-row", false)),
  empty: maybe(texts),
  rowLines: fc.boolean(),
  maxWidth: maybe(fc.integer({ min: 1, max: 50 })),
};

test("every frame is square, for any text and any options", () => {
  const border = fc.constantFrom("ascii", "box", "rounded", "double", {
    vertical: "\x1b[2m!",
    horizontal: " ",
  });
  const options = fc.record({ ...extras, border, columns: maybe(columnsWith(maybe(widths))) });
  fc.assert(
    fc.property(gridOf(fc.oneof(texts, numbers, fc.constant(null))), options, (rows, options) => {
      expect(new Set(lines(rows, options).map(displayWidth)).size).toBe(1);
    }),
    { numRuns: 500 },
  );
});

test("where all fits its width, a stream has the lines of the table, and so have its parts", () => {
  const border = fc.constantFrom("plain", "box", "markdown", "html", "csv");
  const columns = columnsWith(fc.integer({ min: 3, max: 9 })).filter((all) =>
    all.every(({ align }) => align !== "decimal"),
  );
  const options = fc.record({ ...extras, border, columns, title: maybe(texts) });
  fc.assert(
    fc.property(gridOf(fc.oneof(texts, fc.nat(999), fc.constant(null))), options, (rows, options) => {
      const text = table(rows, options);
      expect([...tableLines(rows.values(), options)].join("\n")).toBe(text);
      expect(Object.values(tableParts(rows, options)).flat(2).join("\n")).toBe(text);
    }),
    { numRuns: 300 },
  );
});

describe("a number is never split or cut", () => {
  test.each(["wrap", "truncate"])("under %s its column grows, or in a stream its row", (overflow) => {
    const rows = [
      [98765432, "a b"],
      [1, "c"],
    ];
    const options = {
      border: "ascii",
      columns: [
        { key: 0, width: 5, overflow },
        { key: 1, width: 1 },
      ],
    };
    expect(lines(rows, options).slice(1, -1)).toEqual([
      "| 98765432 | a |",
      "|          | b |",
      "|        1 | c |",
    ]);
    expect([...tableLines(rows, options)].slice(1, -1)).toEqual([
      "| 98765432 | a |",
      "|          | b |",
      "|     1 | c |",
    ]);
  });

  test("nor among text, nor with its unit, nor as a total", () => {
    expect(lines(["none yet", 123456], { maxWidth: 3 })).toEqual(["none", "yet", "123456"]);
    expect(lines([1536000], { columns: [{ key: 0, format: "bytes", width: 4 }] })).toEqual(["1.54 MB"]);
    expect(lines([9, 9], { columns: [{ key: 0, total: "sum", width: 1 }] }).at(-1)).toBe("18");
    expect(lines(["1234.5"], { columns: [{ key: 0, format: ".2f", maxWidth: 3 }] })).toEqual(["1234.50"]);
  });

  test("but prose that a format makes of one wraps", () => {
    const columns = [{ key: 0, width: 7, align: "left", format: (code) => `${code} Not Found` }];
    expect(lines([404], { columns })).toEqual(["404 Not", "Found"]);
  });
});

describe("decimal alignment", () => {
  const aligned = (cells, settings, options) =>
    lines(cells, { ...options, columns: [{ key: 0, align: "decimal", ...settings }] });

  test("lines up points, units, exponents, numerals in text and the total", () => {
    expect(aligned([-1.5, 1e-7, 100])).toEqual([" -1.5", "  1e-07", "100"]);
    expect(aligned(["$1,200", "\x1b[31m.25\x1b[39m", "3.5 kg", "n/a"])).toEqual([
      "$1,200",
      "      \x1b[31m.25\x1b[39m",
      "     3.5 kg",
      "        n/a",
    ]);
    expect(aligned([9.75, 0.25], { total: "sum" })).toEqual([" 9.75", " 0.25", "-----", "10"]);
  });

  test("knows the mark of the formatter's locale, and which specs write it", () => {
    const formatter = new Formatter({ locale: "de-DE" });
    expect(aligned([1234, 1.25], { format: "n" }, { formatter })).toEqual(["1.234", "    1,25"]);
    expect(aligned([1234, 1.25], { format: "," }, { formatter })).toEqual(["1,234", "    1.25"]);
  });

  test("in a stream has the points in the middle, unless the format fixes the decimals", () => {
    const stream = (format) => [
      ...tableLines([1.5, 12.25, 100].values(), {
        columns: [{ key: 0, align: "decimal", width: 7, format }],
      }),
    ];
    expect(stream()).toEqual(["   1.5", "  12.25", " 100"]);
    expect(stream(".1f")).toEqual(["    1.5", "   12.2", "  100.0"]);
  });

  test("is right alignment to the reader of markup", () => {
    expect(aligned([1.5, 10], {}, { border: "markdown" }).slice(1)).toEqual([
      "| ---: |",
      "|  1.5 |",
      "| 10   |",
    ]);
    expect(aligned([1.5, 10], {}, { border: "html" })).toContain('    <tr><td align="right">10</td></tr>');
  });
});

describe("truncation", () => {
  const columns = [{ key: 0, maxWidth: 4, overflow: "truncate" }];

  test("cuts each line of a cell, and closes its colour", () => {
    expect(lines(["\x1b[31mabcdef\n日本語"], { columns })).toEqual([
      "\x1b[31mabc\x1b[39m…",
      "\x1b[31m日\x1b[39m…",
    ]);
  });

  test("follows the table's maxWidth", () => {
    expect(table([["abcdefgh", 12]], { maxWidth: 8, columns: [{ key: 0, overflow: "truncate" }, 1] })).toBe(
      "abc…  12",
    );
  });

  test("in markup comes before escaping", () => {
    expect(lines(["<<<<<"], { columns, border: "markdown" })[2]).toBe("| \\<\\<\\<… |");
    expect(lines(["<<<<<"], { columns, border: "html" })[2]).toBe("    <tr><td>&lt;&lt;&lt;…</td></tr>");
  });
});
