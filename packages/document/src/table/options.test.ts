import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { expect, onTestFinished, test } from "vitest";

const ENTRY = fileURLToPath(new URL("../../dist/index.js", import.meta.url));
const CORE = fileURLToPath(new URL("../../../core/dist/index.js", import.meta.url));

const CONSUMER = `
import { Formatter } from ${JSON.stringify(CORE)};
import { panel, table, type TableColumn, tableLines, type TableOptions, tree, type TreeOptions } from ${JSON.stringify(ENTRY)};

interface Item { name: string; size?: number | null }
declare const items: readonly Item[];
const columns: TableColumn<Item>[] = ["name", { key: "size", format: (size, row) => size.toFixed() + row.name }];
table(items, { columns });
table(new Set(items), { columns: [{ key: "name", format: (name) => name.trim() }, "size"] });
// @ts-expect-error
table(items, { columns: ["nmae"] });
// @ts-expect-error
tableLines(items, { columns: [{ key: "nmae" }] });
// @ts-expect-error
table(items, { columns: [{ key: "name", format: (name) => name.toFixed() }] });
// @ts-expect-error
table(items, { columns: [{ key: "name", heading: "Name" }] });

declare const mixed: ({ a: number } | { b: string })[];
table(mixed, { columns: ["a", { key: "b", format: (b) => b.trim() }] });

declare const pairs: Map<string, number>;
table(pairs, { columns: [0, { key: 1, format: (count) => count.toFixed() }] });
// @ts-expect-error
table(pairs, { columns: [2] });
table([["a", "b"]], { columns: [5, { key: 0, format: (text) => text.trim() }] });
// @ts-expect-error
table([["a", "b"]], { columns: ["length"] });
table([new Float64Array(2)], { columns: [{ key: 1, format: (value) => value.toFixed() }] });

declare const records: Record<string, unknown>[];
declare const names: string[];
table(records, { columns: names });
table(JSON.parse("[]"), { columns: ["any", { key: "other", format: ".1f" }] });
table(JSON.parse("[]") as any[], { columns: ["any", 0, { key: "other", format: (value) => value.more }] });
table([], { columns: ["any", { key: "other", format: String }] });
table([{ a: 1 }, { b: 2 }], { columns: ["a", "b"] });
table([{ a: 1, b: "x" }, { a: 2 }], { columns: [{ key: "a", format: (a, row) => a.toFixed() + row.b }] });
table([["a", 1], ["b"]], { columns: [0, { key: 1, format: (cell) => String(cell) }] });

declare const events: ({ kind: "a"; at: number } | { kind: "b"; at: number; by: string })[];
table(events, { columns: [{ key: "at", format: (at, row) => at.toFixed() + (row.kind === "b" ? row.by : "") }] });

export function constrained<T extends { id: number; name?: string }>(rows: T[], label: (row: T) => string) {
  table(rows, { columns: ["name", { key: "id", format: "d" }] });
  tableLines(rows, { columns: [{ key: "id", format: (id, row) => id.toFixed() + label(row) }] });
  // @ts-expect-error
  table(rows, { columns: ["nmae"] });
  // @ts-expect-error
  table(rows, { columns: [{ key: "id", format: (id) => id.trim() }] });
}

export function open<T extends object>(rows: T[], keys: (keyof T)[], columns: TableColumn<T>[]) {
  table(rows, { columns: keys });
  table(rows, { columns });
}

export function tuples<T extends [string, number]>(rows: T[]) {
  table(rows, { columns: [0, { key: 1, format: (count) => count.toFixed() }] });
}

export function forwarded<T extends object>(rows: Iterable<T>, options?: TableOptions<T>) {
  return table(rows, options) + table<T>(rows, { ...options, border: "box" });
}
export const keys: (keyof Item)[] = columns.map((column) => (typeof column === "object" ? column.key : column));
export const cells = columns.map((column) => typeof column === "string" && items[0]![column]);
export const rebuilt: TableColumn<Item>[] = columns.map((column) => ({ key: typeof column === "string" ? column : column.key }));
export const settingsKey: keyof Item = ({} as Extract<TableColumn<Item>, object>).key;
declare const isLong: boolean;
declare const places: number;
declare const untyped: TableOptions<object>;
export function anySpec<S extends string>(s: S) { return table(items, { columns: [{ key: "size", format: s }] }); }
export function anyList<I extends Iterable<Item>>(rows: I) { return table(rows, { columns: ["name"] }); }
export function extended<T extends { id: number }>(rows: T[], cols: TableColumn<T>[]) { return table(rows, { columns: [...cols, { key: "id", format: "d" }] }); }
export function anyKey<T extends object, K extends keyof T>(rows: T[], key: K) { return table(rows, { columns: [key] }); }
export function anyValue<V>(rows: { v: V }[]) { return table(rows, { columns: [{ key: "v", format: ">5" }, { key: "v", format: (v) => String(v) }, { key: "v" }] }); }
export function anyNumber<V extends number>(rows: { v: V }[]) { return table(rows, { columns: [{ key: "v", format: "d" }, { key: "v", header: "x" }] }); }
export function anyMap<K, V>(rows: Map<K, V>) { return table(rows, { columns: [0, { key: 1, header: "x" }] }); }
export function anyRecord<T extends Record<string, unknown>>(rows: readonly T[]) { return table(rows, { columns: ["a", { key: "b", format: ".2f" }] }); }
export const narrower: <R extends object>(rows: Iterable<R>, o?: TableOptions<R>) => string = table;
const mapped = (["name", "size"] as const).map((key) => ({ key, header: key.toUpperCase() })); table(items, { columns: mapped });
table(items, { columns: Object.keys(items[0]!) as (keyof Item)[] });
table(isLong ? items : [], { columns: isLong ? ["name"] : undefined });
table(Object.entries({ a: 1 }), { columns: [0, { key: 1, format: ",d" }] });
table([["a", 1]], { columns: [0, { key: 1, format: ",d" }] });
declare const loose: object[]; table(loose, { columns: ["x", { key: "y", format: "d" }] });
table(JSON.parse("[]"), untyped);
table(items, { columns: [{ key: "size", format: \`.\${places}f\` }, { key: "size", format: isLong ? "d" : ".2f" }, { key: "name", format: isLong ? ">3" : String }] });
export const wrapper = (rows: object[], options: Parameters<typeof table>[1]) => table(rows, options);
table([1, null], { columns: [{ value: (n) => n.toFixed() }] });
table<Item>(items, { columns: [{ key: "size", format: ".1f" }] });
[items, items].map((list) => table(list));

table(["plain", "values", null]);
table([1, 2], { columns: [{ key: 0, total: "sum", format: (n) => n.toFixed() }, { value: (n) => n * 2 }] });
table({ a: { n: 1 }, b: { n: 2 } }, { columns: [{ key: "n", total: "sum" }] });
table({ name: "a", size: 1 });
// @ts-expect-error
table({ a: { n: 1 } }, { columns: ["m"] });
// @ts-expect-error
table("text");
// @ts-expect-error
table(Promise.resolve(items));
interface Usage { heap: number; stack: number }
interface Shelf { top: Item; bottom: Item }
declare const usage: Usage;
declare const shelf: Shelf;
declare const arriving: AsyncIterable<Item>;
table(usage, { columns: [{ key: 0, format: "bytes", total: "sum" }] });
tableLines(shelf, { columns: ["name"] });
// @ts-expect-error
table<Item>(usage);
// @ts-expect-error
table(arriving);
// @ts-expect-error
table(() => items);
// @ts-expect-error
table(new Date());
// @ts-expect-error
table(5);

interface Sale { item: string; n: number; id: bigint; price: string; at: Date; cost: { toFixed(places?: number): string } | null; ok: boolean }
declare const sales: Sale[];
declare const spec: string;
table(sales, {
  title: "Sales",
  header: "first-row",
  maxWidth: "terminal",
  border: { horizontal: "=" },
  columns: [
    { key: "item", footer: "all", overflow: "truncate", format: ">9", total: (names) => names.join().trim() },
    { key: "n", format: ",d", total: "mean", align: "decimal" },
    { key: "id", total: "sum" },
    { key: "price", format: ",.2f", total: "sum" },
    { key: "cost", format: ".1%", total: "max" },
    { key: "at", format: "%F", total: "min" },
    { value: (sale) => sale.n * 2, format: "bytes", total: "sum" },
    { value: (sale) => sale.n * 2, format: (n, sale) => n.toFixed() + sale.item, total: (all) => all.length },
    { value: (sale) => sale.price, format: ".1f", total: "sum" },
    { value: (sale) => sale.at, format: "%F", total: "max" },
    { value: (sale) => (sale.ok ? sale.n : null), format: "d" },
    { value: (sale) => sale.ok },
    { value: ({ item }) => [item] },
  ],
});
const held = [{ key: "item", footer: "all" }, "n", { value: (sale) => sale.n * 2, total: "sum" }] satisfies TableColumn<Sale>[];
table(sales, { columns: held });
tableLines(sales, { columns: held.slice(1) });
const indexed = [{ key: 0, header: "a" }, { value: (row: number[]) => row.length, header: "b" }];
table([[1]], { columns: indexed });
const named = [{ key: "a" }, { value: (row: Record<string, unknown>) => row.a }];
table(records, { columns: named });
table(loose, { columns: named });
interface Doubled { value(sale: Sale): number }
declare const doubled: Doubled;
table(sales, { columns: ["n", doubled] });
table(sales, { columns: [{ key: "price", format: spec, total: "sum" }, { key: "n", format: spec }] });
table(records, { columns: [{ key: "a", format: "d", total: "sum" }, { value: (row) => row.b, format: ".1f", total: "sum" }] });
table(JSON.parse("[]"), { columns: [{ key: "a", total: "sum" }, { value: (row) => row.b, format: "d", total: "sum" }] });
table([], { columns: [{ key: "a", format: "d", total: "sum", footer: "all" }, { value: String }] });
// @ts-expect-error
table(sales, { columns: [{ key: "item", format: ".2q" }] });
// @ts-expect-error
tableLines(sales, { columns: [{ key: "n", format: "d" }, { key: "item", format: "d" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "item", format: (item) => item.trim() }, { key: "ok", format: ".2f" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "item", total: "sum" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "item", format: ">9", total: "sum" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "price", format: ".2f" }, { key: "item", total: "sum" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "n", format: spec }, { key: "item", format: "d" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "at", total: "sum" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "n", total: "avg" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "n", total: (counts: string[]) => counts }] });
// @ts-expect-error
table(sales, { columns: [{ value: (sale) => sale.nmae }] });
// @ts-expect-error
table(sales, { columns: [{ value: (sale) => sale.item, total: "sum" }] });
// @ts-expect-error
table(sales, { columns: [{ value: (sale) => sale.item, format: "d" }] });
// @ts-expect-error
table(sales, { columns: [{ value: (sale) => sale.n, format: ".2q" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "n", value: (sale: Sale) => sale.n }] });
// @ts-expect-error
table(sales, { columns: [{ header: "nothing" }] });
// @ts-expect-error
table(sales, { head: ["a"] });

const kept: TableColumn<Sale>[] = ["item", { key: "price", format: ".2f", total: "sum" }, { value: (sale) => sale.n, total: "sum" }];
const frozen = ["item", { key: "n", format: "d", align: "right", total: "sum" }] as const;
const satisfying = [{ key: "n", format: "d", total: "sum" }] satisfies TableColumn<Sale>[];
table(sales, { columns: kept });
table(sales, { columns: frozen });
table(sales, { columns: [...satisfying, "item"] });

const money = new Formatter({ locale: "de-DE", types: { usd: (n: number) => "$" + n } });
class Lenient extends Formatter {
  override formatField(value: unknown, spec: string) { return String(value) + spec; }
}
table(sales, { formatter: money, columns: [{ key: "n", format: ">9usd" }, { key: "price", format: ".2Lf" }] });
table(sales, { formatter: new Lenient(), columns: [{ key: "item", format: "anything" }] });
const stored: TableOptions<Sale> = { formatter: money, columns: [{ key: "n", format: "usd" }] };
table(sales, stored);
table(sales, { ...stored, columns: [{ key: "n", format: "usd" }] });
table(sales, { formatter: stored.formatter, columns: [{ key: "n", format: "usd" }] });
// @ts-expect-error
table(sales, { formatter: money, columns: [{ key: "item", format: "usd" }] });
// @ts-expect-error
table(sales, { formatter: new Formatter(), columns: [{ key: "n", format: "usd" }] });
// @ts-expect-error
table(sales, { columns: [{ key: "n", format: "usd" }] });

interface Folder { name: string; entries?: Folder[] }
declare const folder: Folder;
tree({ label: "a", children: ["b", { label: 1, children: new Set(["c"]) }] }, { border: "ascii" });
tree(folder, { label: (node) => node.name, children: (node) => node.entries });
tree({ name: "a" }, { label: (node) => node.name });
declare const edges: Map<string, string[]>;
tree("a", { children: (name) => edges.get(name) });
tree(1, { children: (n) => (n < 4 ? [2 * n, 2 * n + 1] : []) });
const reader: TreeOptions<Folder> = { label: (node) => node.name };
tree(folder, reader);
tree(folder, { ...reader, border: "ascii" });
export const anyTree = <Node,>(root: Node, options: TreeOptions<Node>) => tree(root, options);
// @ts-expect-error
tree(usage, reader);
// @ts-expect-error
tree(folder, {});
// @ts-expect-error
tree(folder, { label: (node: Folder) => node.name, childs: () => [] });
// @ts-expect-error
tree("a", { boder: "box" });
// @ts-expect-error
tree(folder);
// @ts-expect-error
tree(folder, { border: "box" });
// @ts-expect-error
tree(folder, { label: (node) => node.nmae });
// @ts-expect-error
panel("a", { border: "csv" });

// @ts-expect-error
table(items, { border: "round" });
`;

test.each(COMPILERS)("TypeScript %s checks columns against the row type", async (compiler) => {
  const folder = mkdtempSync(join(tmpdir(), "table-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "consumer.mts");
  writeFileSync(file, CONSUMER);
  expect(await typeErrors(compiler, [file], ["--lib", "es2022", "--skipLibCheck"])).toEqual([]);
});
