import { afterEach, expect, test, vi } from "vitest";
import { columnize, Document, Line, panel, Section, table, tableLines, tree } from "../index.js";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([
  [{ title: 1 }, TypeError, "Expected title to be a string"],
  [{ header: "first" }, RangeError, 'Expected header to be "first-row", true or false'],
  [{ header: ["a"] }, TypeError, "give each of the columns its header"],
  [{ empty: null }, TypeError, "Expected empty to be a string"],
  [{ rowLines: 1 }, TypeError, "Expected rowLines to be true or false"],
  [{ maxWidth: "80" }, TypeError, 'Expected maxWidth to be a number or "terminal"'],
  [{ formatter: "de" }, TypeError, "Expected formatter to be a Formatter"],
  [{ border: {} }, TypeError, "an object with some of horizontal, vertical"],
  [{ border: { cross: "++" } }, RangeError, "Expected border.cross to be one column wide"],
  [{ border: { vertical: "日" } }, RangeError, "Expected border.vertical to be one column wide"],
  [{ border: { vertical: "\t" } }, RangeError, "Expected border.vertical to be one column wide"],
  [{ columns: [() => 1] }, TypeError, "a computed column is { value: (row) => … }"],
  [{ columns: [{ value: "a" }] }, TypeError, "Expected columns[0].value to be a function"],
  [
    { columns: ["a", { key: "b", total: "avg" }] },
    RangeError,
    'Expected columns[1].total to be one of "sum"',
  ],
  [{ columns: [{ key: "a", total: true }] }, TypeError, "columns[0].total"],
  [{ columns: [{ key: "a", footer: 1 }] }, TypeError, "columns[0].footer"],
  [{ columns: [{ key: "a", overflow: "hidden" }] }, RangeError, "columns[0].overflow"],
])("%j is refused before any line is asked for", (options, kind, message) => {
  expect(() => tableLines([], options)).toThrow(kind);
  expect(() => tableLines([], options)).toThrow(message);
});

test.each([
  ["header", () => table([], { columns: ["a"], head: ["A"] })],
  ["maxWidth", () => table([], { maxwidth: 5 })],
  ["align", () => table([], { columns: [{ key: "a", alignment: "left" }] })],
  ["total", () => table([], { columns: [{ key: "a", totals: "sum" }] })],
  ["topLeft", () => table([], { border: { cross: "+", "top-left": "+" } })],
  ["children", () => tree("a", { getChildren: () => [] })],
  ["border", () => panel("a", { borderStyle: "round" })],
  ["fmt", () => new Line("a", { format: "%s" })],
  ["style", () => new Section({ language: "js" })],
  ["prefix", () => new Section().write("a", { prefx: ">" })],
  ["flavor", () => new Document({ flavour: "discord" })],
  ["page", () => new Document({ pages: [] })],
  ["emphasize", () => new Document().write("a", { emphasise: true })],
  ["fmt", () => new Document().changeFormat({ template: "%s" })],
  ["ncols", () => columnize({}, 1, { nCols: 2 })],
])("a misspelt %s gets one warning", (name, call) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  call();
  call();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`Did you mean "${name}"?`)]]);
});

test("right settings and unrelated keys get no warning", () => {
  const warn = vi.spyOn(console, "warn");
  table([], { userId: 1, columns: [{ key: "a", header: "A", label: "a", sortable: true }] });
  new Document({ page: ["a"], style: "js" }).write("b", { emphasize: true }).pushStack().clone().cleanCopy();
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  [{ isTTY: true, columns: 7 }, "aaa\nbbbbb"],
  [{ isTTY: true, columns: 0 }, "aaa bbbbb"],
  [{ columns: 7 }, "aaa bbbbb"],
  [undefined, "aaa bbbbb"],
])('with %j as standard output, a maxWidth of "terminal" gives %j', (stdout, text) => {
  vi.stubGlobal("process", { ...process, stdout });
  const options = { maxWidth: "terminal", border: "plain" };
  expect([table(["aaa bbbbb"], options), panel("aaa bbbbb", options)]).toEqual([text, text]);
});

test("a column with a key shows that, and warns of a value function beside it", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  expect(table([[1]], { columns: [{ key: 0, value: () => 2 }] })).toBe("1");
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"value".*"format"/)]]);
});
