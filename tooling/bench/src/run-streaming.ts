// The memory that is held while a million lines go by. It should not grow.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format } from "@fmt/core";
import { tableLines } from "@fmt/document";
import { DiskFile, open } from "@fmt/file/node";
import { bytesHeld } from "./memory.js";
import { printTable } from "./print-table.js";

const LINES = 1_000_000;
const CHECKPOINTS = [10_000, 100_000, LINES];

function* rows(): Generator<{ name: string; size: number }> {
  for (let size = 0; size < LINES; size++) yield { name: `file ${size}`, size };
}

function watch(name: string, lines: Iterable<string>): Record<string, string> {
  const row: Record<string, string> = { "Heap in use": name };
  let count = 0;
  for (const _ of lines) {
    if (CHECKPOINTS.includes(++count)) row[format("After {:,}", count)] = format("{:iec}B", bytesHeld());
  }
  return row;
}

const folder = mkdtempSync(join(tmpdir(), "fmt-bench-"));
const path = join(folder, "lines.txt");
writeFileSync(path, Buffer.alloc(LINES * 16, "a line: 日本\r\n"));
const file = new DiskFile(path);
const handle = open(path);
const columns = [
  { key: "name", width: 12 },
  { key: "size", width: 9, format: ",d" },
] as const;
printTable([
  watch("`tableLines`", tableLines(rows(), { columns })),
  watch("`tableLines` as CSV", tableLines(rows(), { border: "csv" })),
  watch("Lines through `open`", handle),
  watch("Lines of a `DiskFile`", file.open()),
]);
handle.close();
file.close();
rmSync(folder, { recursive: true });
