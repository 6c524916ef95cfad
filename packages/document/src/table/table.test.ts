import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CLUSTERS, SPACING, textOf } from "../awkward.fixture.js";
import { table, tableLines } from "./table.js";

const lines = (rows, options) => table(rows, options).split("\n");

describe("rows", () => {
  test("objects get a column for every key, in order of first appearance", () => {
    expect(lines([{ b: "x" }, { a: "y", b: "z" }, {}])).toEqual(["b  a", "-  -", "x", "z  y", ""]);
  });

  test("arrays may be ragged, and have no header unless one is given", () => {
    const rows = [["a"], ["b", 10], new Uint8Array([1, 2, 3])];
    expect(lines(rows)).toEqual(["a", "b  10", "1   2  3"]);
    expect(lines(rows, { columns: [{ key: 1, header: "n" }, 0] })).toEqual([
      " n",
      "--  -",
      "    a",
      "10  b",
      " 2  1",
    ]);
  });

  test("any iterable will do", () => {
    expect(table(new Map([["a", 1]]))).toBe("a  1");
    expect(table([{ a: 1 }].values())).toBe("a\n-\n1");
  });

  test("with no rows there is just the header, if there are columns", () => {
    expect([table([]), table([{}]), table([], { border: "html" }), ...tableLines([])]).toEqual(["", "", ""]);
    expect(table([], { columns: ["id"] })).toBe("id\n--");
    expect(table([], { columns: [{ key: "id", width: 3 }] })).toBe("id\n---");
  });

  test("a getter from a class is a cell, and what every object inherits is not", () => {
    class Square {
      get area() {
        return 4;
      }
    }
    expect(lines([new Square()], { columns: ["area"] })[2]).toBe("   4");
    expect(lines([{ constructor: "x" }, {}]).slice(2)).toEqual(["x", ""]);
  });

  test("200,000 rows overflow no stack, and nor does a cell of as many lines", () => {
    expect(lines(Array.from({ length: 200_000 }, (_, index) => [index])).at(-1)).toBe("199999");
    expect(lines([["a\n".repeat(200_000)]])).toHaveLength(200_001);
  });
});

describe("values", () => {
  test("numbers align right, but not strings that look like them, nor a mixed column", () => {
    const rows = [
      [1, "007", 1, null],
      [100n, "1", "n/a", 22],
      ["", "1e3", 2, 3],
    ];
    expect(lines(rows)).toEqual(["  1  007  1", "100  1    n/a  22", "     1e3  2     3"]);
  });

  test("only null and undefined are empty", () => {
    expect(table([[null, undefined, 0, false, new Date(0), { a: [1] }]])).toBe(
      "    0  false  1970-01-01T00:00:00.000Z  { a: [1] }",
    );
  });

  test("a format is a spec or a function, and empty cells skip it", () => {
    const columns = [
      { key: "price", header: "", format: ",.2f" },
      { key: "price", header: "", format: (price, row) => `${price} ${row.unit}` },
      { key: "unit", header: "", format: () => undefined },
    ];
    expect(lines([{ price: 1234.5, unit: "kr" }, { price: null }], { columns })).toEqual([
      "1,234.50  1234.5 kr",
      "",
    ]);
  });

  test("align overrides the default, for the header too", () => {
    const columns = ["left", "center", "right"].map((align) => ({ key: "n", align }));
    expect(lines([{ n: 1000 }], { columns })[0]).toBe("n      n       n");
  });
});

describe("tableLines", () => {
  test.each(["plain", "ascii", "box", "markdown", "html"])(
    "with fixed widths reads a %s row only as its line is asked for",
    (border) => {
      let read = 0;
      let isClosed = false;
      function* endless() {
        try {
          for (;;) yield { id: `row${++read}` };
        } finally {
          isClosed = true;
        }
      }
      for (const line of tableLines(endless(), { border, columns: [{ key: "id", width: 6 }] })) {
        if (read > 1) expect(line).toContain(`row${read}`);
        if (read === 100) break;
      }
      expect([read, isClosed]).toEqual([100, true]);
    },
  );

  test("with fixed widths, the first value in a column aligns it", () => {
    expect(lines([[null], [1], ["a"]], { columns: [{ key: 0, width: 3 }] })).toEqual(["", "  1", "  a"]);
  });

  test("streams the same lines as a measured table with those widths", () => {
    const rows = fc.array(fc.tuple(textOf([...CLUSTERS, ...SPACING]), fc.nat(999)), { maxLength: 4 });
    const borders = fc.constantFrom("plain", "box", "markdown", "html");
    fc.assert(
      fc.property(rows, fc.integer({ min: 2, max: 12 }), borders, (rows, width, border) => {
        const text = { key: 0, header: "a", width };
        const number = { key: 1, header: "num" };
        expect([...tableLines(rows, { border, columns: [text, { ...number, width: 3 }] })]).toEqual(
          lines(rows, { border, columns: [text, number] }),
        );
      }),
    );
  });
});

describe("bad input", () => {
  test.each([
    ["abc", {}, TypeError, "Expected rows to be an array or another iterable of rows"],
    [[], "box", TypeError, "Expected options to be an object"],
    [[], { border: "round" }, RangeError, 'Expected border to be one of "plain"'],
    [[], { maxWidth: 0 }, RangeError, "Expected maxWidth to be a whole number"],
    [[], { columns: "a" }, TypeError, "Expected columns to be an array"],
    [[], { columns: ["a", {}] }, TypeError, "Expected columns[1].key to be a property name or an index"],
    [[], { columns: [{ key: "a", header: 1 }] }, TypeError, "columns[0].header"],
    [[], { columns: [{ key: "a", align: "top" }] }, RangeError, "columns[0].align"],
    [[], { columns: [{ key: "a", width: 100_001 }] }, RangeError, "columns[0].width"],
    [[], { columns: [{ key: "a", format: 2 }] }, TypeError, "columns[0].format"],
  ])("%j with %j is refused before any line is asked for", (rows, options, kind, message) => {
    expect(() => tableLines(rows, options)).toThrow(kind);
    expect(() => tableLines(rows, options)).toThrow(message);
  });

  test("a bad row or value is named", () => {
    expect(() => table([{}, null])).toThrow("Expected rows[1] to be an object or an array, got null");
    expect(() => table([new Map()])).toThrow("got a Map or a Set");
    expect(() => table([["Ada"]], { columns: ["name"] })).toThrow('write { key: 0, header: "name" }');
    expect(() => table([{ n: 1 }, { n: "x" }], { columns: [{ key: "n", format: "d" }] })).toThrow(
      expect.objectContaining({ code: "INVALID_VALUE", message: expect.stringContaining('in rows[1]["n"]') }),
    );
  });
});
