import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { expect, onTestFinished, test } from "vitest";

const ENTRY = fileURLToPath(new URL("../../dist/index.js", import.meta.url));

const CONSUMER = `
import { table, type TableColumn, tableLines } from ${JSON.stringify(ENTRY)};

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

// @ts-expect-error
table(["not", "rows"]);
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
