// Quoting is compared with Python's `csv` in tooling/oracle.
import { describe, expect, test } from "vitest";
import { table, tableLines } from "../table/table.js";

const csv = (rows, options) => table(rows, { border: "csv", ...options });

describe("formulas", () => {
  test.each(["=1+1", "+1", "-2+3", "@SUM(A1)", "\t=1", " =1", "＝1", "-"])("%j gets a quote mark", (text) => {
    expect(csv([text])).toBe(`'${text}`);
  });

  test("no colour, header, footer, key or format hides one", () => {
    expect(csv(["\x1b[31m=1\x1b[39m", "\r=1", { toString: () => "=1" }])).toBe("'=1\n\"'\r=1\"\n'=1");
    expect(csv({ "=k": { "=h": 1 } })).toBe(",'=h\n'=k,1");
    expect(csv([null], { empty: "=e", columns: [{ key: 0, footer: "=f" }] })).toBe("'=e\n'=f");
    const columns = ["=>4d", (n) => `${n}+A1`, (n) => `${n}|cmd`].map((format) => ({ key: 0, format }));
    expect(csv([-2], { columns })).toBe("'==-2,'-2+A1,'-2|cmd");
  });

  test("numbers are not text, in any format, and a dash for an empty cell is no formula", () => {
    const columns = [undefined, "+,.1f", ".1e", "bytes", ">7", (n) => n.toFixed(1)].map((format) => ({
      key: 0,
      format,
    }));
    expect(csv([-2000], { columns })).toBe('-2000,"-2,000.0",-2.0e+03,-2 kB,  -2000,-2000.0');
    expect(csv(["-1.5", null], { empty: "-", columns: [{ key: 0, format: ".2f", total: "sum" }] })).toBe(
      "-1.50\n-\n-1.50",
    );
  });
});

test("colours leave their text, and other controls are shown", () => {
  expect(csv(["\x1b[31m\x1b[Kred\x1b[m\x1b[2J"])).toBe("red\\x1b[2J");
});

test("nothing about layout changes the data", () => {
  const columns = [
    { key: "a", width: 2, overflow: "truncate" },
    { key: "b", align: "decimal" },
  ];
  const options = { columns, title: "t", rowLines: true, maxWidth: 3 };
  expect(csv([{ a: "long text", b: 1 }, { b: 1.25 }], options)).toBe("a,b\nlong text,1\n,1.25");
});

describe.each(["csv", "tsv"])("a stream of %s", (border) => {
  test.each([2, 50])("reads a row only as its line is asked for, and closes its source after %i", (count) => {
    let read = 0;
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield { id: ++read };
      } finally {
        isClosed = true;
      }
    }
    let taken = 0;
    for (const _ of tableLines(endless(), { border })) if (++taken === count - 1) break;
    expect([read, isClosed]).toEqual([Math.max(count - 2, 1), true]);
  });

  test("refuses a key that its header lacks, where it could not look ahead", () => {
    const rows = [{ a: 1 }, { b: 2 }];
    expect(() => [...tableLines(rows.values(), { border })]).toThrow(
      'Expected rows[1] to have only the keys of the first row, got "b"',
    );
    expect([...tableLines(rows, { border })].join("\n")).toBe(table(rows.values(), { border }));
    expect(table(rows, { border }).replaceAll("\t", ",")).toBe("a,b\n1,\n,2");
  });
});

test("a decimal object is a number under any format", () => {
  const debt = { toFixed() {}, toString: () => "-1.50" };
  expect(csv([[debt]])).toBe("-1.50");
  expect(csv([[debt]], { columns: [{ key: 0, format: (value) => `${value} EUR` }] })).toBe("-1.50 EUR");
  expect(table([[debt], [100]], { maxWidth: 3 })).toBe("-1.50\n  100");
});
