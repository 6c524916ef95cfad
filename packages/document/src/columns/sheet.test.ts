import { Formatter } from "@fmt/core";
import { escapeHtml, raw } from "@fmt/text";
import { describe, expect, test, vi } from "vitest";
import { table, tableLines } from "../table/table.js";
import { tableCells } from "../table/table-cells.js";

const lines = (rows, options) => table(rows, options).split("\n");

describe("rows", () => {
  test("the keys of an object of rows are a first column, with or without other columns", () => {
    const rows = { tea: { n: 2, m: 1 }, cake: null };
    expect(lines(rows)).toEqual(["      n  m", "----  -  -", "tea   2  1", "cake"]);
    expect(lines(rows, { columns: [{ value: ({ n }) => n * 2 }] })).toEqual(["tea   4", "cake"]);
  });

  test("an object with a plain value is a table of keys and values", () => {
    expect(lines({ tags: ["a"], n: 1 })).toEqual(['tags  ["a"]', "n     1"]);
    expect(table({})).toBe("");
  });

  test("plain values are one column, whose key is 0", () => {
    expect(lines([null, 5, 10])).toEqual(["", " 5", "10"]);
    expect(lines([new Date(0)])).toEqual(["1970-01-01T00:00:00.000Z"]);
    const columns = [0, { header: "size", value: (word) => word.length }];
    expect(lines(new Set(["abc"]), { columns })).toEqual(["     size", "---  ----", "abc     3"]);
  });

  test("an object that stands for one value is a plain value, unless a column names its property", () => {
    const urls = [new URL("https://a.io")];
    const decimal = { digits: [1, 5], toFixed() {}, toString: () => "1.5" };
    expect([urls, [new Error("lost")], [raw("<b>")], [decimal]].map((list) => table(list))).toEqual([
      "https://a.io/",
      "Error: lost",
      "<b>",
      "1.5",
    ]);
    expect(table(urls, { columns: ["host"] })).toBe("host\n----\na.io");
  });

  test("the environment is an object of rows", () => {
    vi.stubEnv("FMT_SHOWN", "yes");
    expect(table(process.env, { border: "csv" }).split("\n")).toContain("FMT_SHOWN,yes");
    vi.unstubAllEnvs();
  });

  test("a source may give one object again and again to columns of fixed widths", () => {
    function* counting(row = { n: 0 }) {
      while (row.n++ < 2) yield row;
    }
    expect(lines(counting(), { columns: [{ key: "n", width: 1 }] })).toEqual(["n", "-", "1", "2"]);
  });

  test.each([
    [Promise.resolve([]), {}, "await the rows first"],
    [(async function* () {})(), {}, "await the rows first"],
    [new URL("https://a.io"), {}, "or a plain object of them"],
    [[Promise.resolve({})], {}, "Expected rows[0] to be an object or an array, got a Promise"],
    [[{ a: 1 }, 5], {}, "Expected rows[1] to be an object or an array, got 5"],
    [[{}, 5], { border: "csv" }, "Expected rows[1] to be an object or an array, got 5"],
    [["a"], { columns: ["name"] }, 'the rows are plain values, got "name": write { key: 0'],
    [{ tea: { n: "x" } }, { columns: [{ key: "n", format: "d" }] }, 'in rows["tea"]["n"]'],
    [
      [{}],
      { columns: [{ header: "due", value: () => "x", format: "d" }] },
      'in rows[0] under columns[0] ("due")',
    ],
    [[["n"], ["x"]], { header: "first-row", columns: [{ key: 0, format: ".1f" }] }, "in rows[1][0]"],
  ])("%o with %j is refused", (rows, options, message) => {
    expect(() => table(rows, options)).toThrow(message);
  });
});

describe("the header", () => {
  test("from the first row is neither formatted nor totalled, and gives way to a column's own", () => {
    const columns = [
      { key: 0, format: ".1f", total: "sum", width: 6 },
      { key: 1, header: "own", width: 3 },
    ];
    const expected = ["  2024  own", "------  ---", "   1.0  a", "------  ---", "   1.0"];
    const rows = [
      [2024, "b"],
      [1, "a"],
    ];
    expect(lines(rows, { header: "first-row", columns })).toEqual(expected);
    expect([...tableLines(rows.values(), { header: "first-row", columns })]).toEqual(expected);
  });

  test("may be all there is, or be left out", () => {
    expect(table([["a"]], { header: "first-row" })).toBe("a\n-");
    expect(table([], { header: "first-row" })).toBe("");
    expect(table([{ long: 1 }], { header: false })).toBe("1");
  });
});

describe("cells", () => {
  test("empty stands for null and missing cells, and not for an empty string", () => {
    expect(lines([[100, ""], [null]], { empty: "-" })).toEqual(["100", "  -  -"]);
  });

  test("numerals are numbers under f, F and %, and under nothing else", () => {
    const columns = [".2f", ".0%", ".4"].map((format) => ({ key: 0, format }));
    expect(lines(["2.675", "-10"], { columns })).toEqual(["  2.68    268%  2.67", "-10.00  -1000%  -10"]);
    expect(() => table(["1,5"], { columns: [{ key: 0, format: ".2f" }] })).toThrow("in rows[0][0]");
  });

  test("the border escapes a cell, and the formatter does not do so again", () => {
    const options = { border: "html", formatter: new Formatter({ escape: escapeHtml }) };
    expect(table(["<"], { ...options, columns: [{ key: 0, format: "s" }] })).toContain("<td>&lt;</td>");
  });

  test("what an object hides from Node's inspection stays hidden", () => {
    const user = { password: "secret", [Symbol.for("nodejs.util.inspect.custom")]: () => "User" };
    expect([table([[user]]), table([user]), table(user)]).toEqual(["User", "User", "  User"]);
    const chooser = { ...user, [Symbol.for("nodejs.util.inspect.custom")]: () => ({ password: "***" }) };
    expect([...tableLines([chooser].values(), { border: "csv" })]).toEqual(["password", "***"]);
    expect(table([chooser], { columns: ["password"], header: false })).toBe("secret");
  });

  test("a row stays hidden if it is an array, has a toString, or its hook fails or gives no fields", () => {
    const hiding = (row, hook) =>
      table([Object.assign(row, { [Symbol.for("nodejs.util.inspect.custom")]: hook })]);
    expect(hiding(["secret"], () => "Row")).toBe("Row");
    expect(hiding(["secret"], () => ["***"])).toBe("***");
    expect(hiding(["secret"], () => ({ size: 1 }))).toBe("{ size: 1 }");
    expect(hiding({ key: "secret", toString: () => "secret" }, () => "Row")).toBe("Row");
    expect(hiding({ key: "secret" }, () => new Set([1]))).toBe("Set(1) { 1 }");
    expect(hiding({ key: "secret" }, () => JSON.parse("secret"))).toBe("[Unreadable]");
  });

  test("tableCells gives them as they are before any border", () => {
    const cell = (value, isNumber = false, source = value) => ({
      value,
      text: String(value),
      source,
      isNumber,
    });
    const url = new URL("https://a.io/<");
    const columns = ["url", { key: "n", format: ".1f", total: "sum", width: 5 }];
    expect(tableCells([{ url, n: 1 }], { title: "t", border: "html", columns })).toEqual({
      title: "t",
      columns: [
        { align: "left", width: undefined, maxWidth: Infinity, overflow: "wrap" },
        { align: "right", width: 5, maxWidth: Infinity, overflow: "wrap" },
      ],
      header: [cell("url"), cell("n")],
      rows: [[cell(url), cell("1.0", true, 1)]],
      footer: [cell(""), cell("1.0", true)],
    });
  });
});
