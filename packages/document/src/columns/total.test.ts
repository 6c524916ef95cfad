import { Formatter } from "@fmt/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { table, tableLines } from "../table/table.js";
import { tableCells } from "../table/table-cells.js";

class Money {
  constructor(numeral) {
    this.numeral = numeral;
  }
  toFixed() {}
  toString() {
    return this.numeral;
  }
}

const money = (...numerals) => numerals.map((numeral) => new Money(numeral));

function totalOf(cells, total, format, options) {
  const rows = cells.map((cell) => [cell]);
  return tableCells(rows, { ...options, columns: [{ key: 0, total, format }] }).footer[0].text;
}

describe("a sum", () => {
  test.each([
    [[0.1, 0.2], undefined, "0.3"],
    [[1.1, 2.2, -3.3], undefined, "0"],
    [[1.5, null, undefined, "", 1.5], undefined, "3"],
    [[1e15, 0.01], undefined, "1000000000000000.01"],
    [[1e15, 0.01], ",.2f", "1,000,000,000,000,000.01"],
    [[2 ** 53 - 1, 2], undefined, "9007199254740993"],
    [[2 ** 53 - 1, 2], ",", "9,007,199,254,740,993"],
    [[1e300, 1], undefined, "1e+300"],
    [[1e-7, 2e-7], undefined, "3e-07"],
    [[10n ** 30n, 1n], ",d", "1,000,000,000,000,000,000,000,000,000,001"],
    [[10n ** 20n, 0.5], undefined, "100000000000000000000.5"],
    [[10n ** 20n, 1n], ".1f", "100000000000000000001.0"],
    [["12345678901234567890.10", "0.20", "", 1], ".2f", "12345678901234567891.30"],
    [money("1.50", "2.50"), undefined, "4.00"],
    [money("1e3", "-0.125"), ".2f", "999.88"],
    [[1024, 1024], "iec", "2.0Ki"],
    [[1, Infinity], undefined, "inf"],
    [[Infinity, -Infinity], undefined, "nan"],
    [[], ".2f", "0.00"],
  ])("of %o under %j is %s", (cells, format, text) => {
    expect(totalOf(cells, "sum", format)).toBe(text);
  });

  test("of amounts in cents is that of the cents", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -1e9, max: 1e9 })), (cents) => {
        const amounts = cents.map((count) => count / 100);
        expect(totalOf(amounts, "sum")).toBe(String(cents.reduce((sum, count) => sum + count, 0) / 100));
      }),
    );
  });

  test("reaches a format function in the type of its cells, with the last row", () => {
    const format = (total, [last]) => `${total.constructor.name} ${total} after ${last}`;
    expect([[0.1, 0.2], [1n, 2n], money("1.5", "2")].map((cells) => totalOf(cells, "sum", format))).toEqual([
      "Number 0.3 after 0.2",
      "BigInt 3 after 2",
      "Money 3.5 after 2",
    ]);
  });

  test("follows the formatter", () => {
    const formatter = new Formatter({ locale: "de-DE", types: { usd: (n) => `$${n.toFixed(1)}` } });
    expect(totalOf(["1000.25", "1"], "sum", ".2Lf", { formatter })).toBe("1.001,25");
    expect(totalOf([1, 2], "sum", "usd", { formatter })).toBe("$3.0");
  });
});

test.each([
  ["mean", [0.1, 0.2, 0.3], undefined, "0.2"],
  ["mean", [1, null, 2], undefined, "1.5"],
  ["mean", [1, 4], "d", "2"],
  ["mean", [1n, 2n], undefined, "1.5"],
  ["mean", [1n, 1n, 2n], undefined, "1.333333333333333"],
  ["mean", [10n ** 20n, 1n], undefined, "50000000000000000000.5"],
  ["mean", ["0.01", "0.02"], ".2f", "0.02"],
  ["mean", ["1", "1", "0"], "f", "0.6666666666666667"],
  ["mean", [null], ".2f", ""],
  ["min", [3, -1n, 2.5], undefined, "-1"],
  ["min", ["10", "9", Infinity], ".0f", "9"],
  ["max", ["1.00000000000000000001", "1.00000000000000000002", 1], ".20f", "1.00000000000000000002"],
  ["max", [1, NaN, 2], undefined, "nan"],
  ["max", [new Date(864e5 * 400), new Date(0)], undefined, "1971-02-05T00:00:00.000Z"],
  ["max", [], undefined, ""],
])("the %s of %o under %j is %j", (total, cells, format, text) => {
  expect(totalOf(cells, total, format)).toBe(text);
});

test("a function gets the values that are not empty, and its result is formatted unless it is words", () => {
  expect(totalOf([1, null, 3], (values) => values.length, ".1f")).toBe("2.0");
  expect(totalOf([1, 3], (values) => `${values.length} rows`, ".1f")).toBe("2 rows");
  expect(
    totalOf(
      ["a", "b"],
      (values) => values.join("+"),
      (text) => text.toUpperCase(),
    ),
  ).toBe("A+B");
});

test("a footer's text goes before a total in the same column", () => {
  expect(table([1, 2], { columns: [{ key: 0, footer: "all:", total: "sum" }] })).toBe(
    "     1\n     2\n------\nall: 3",
  );
});

test("a stream has its total after its last row, and each call starts afresh", () => {
  const options = { columns: [{ key: 0, width: 4, total: "sum" }] };
  for (const _ of [1, 2]) {
    expect([...tableLines([0.1, 0.2].values(), options)]).toEqual([" 0.1", " 0.2", "----", " 0.3"]);
  }
});

test.each([
  [
    [1, "2"],
    "sum",
    undefined,
    'Expected rows[1][0] to be a number, a bigint or a decimal (a numeral in a string needs a format such as ".2f"), got "2", for the sum of columns[0]',
  ],
  [[new Date(0)], "mean", undefined, "got a Date, for the mean of columns[0]"],
  [[1, new Date(0)], "min", undefined, "Expected rows[1][0] to be a number, like the cells above it"],
  [["1e-999999999"], "sum", ".2f", "rows[0][0]"],
  [[1], () => true, "d", "in the total of columns[0]"],
])("%o is refused as a %s", (cells, total, format, message) => {
  expect(() => totalOf(cells, total, format)).toThrow(message);
});
