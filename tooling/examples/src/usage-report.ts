// Usage: npm start [-- DIR]. Reports what fills a directory, by file type.
import { opendirSync, type Stats } from "node:fs";
import { extname, resolve } from "node:path";
import { displayWidth, format } from "@fmt/core";
import { type TableColumn, table, tableLines } from "@fmt/document";
import { ProgressBar } from "@fmt/progress";
import { walk } from "./walk.js";

interface Usage {
  readonly type: string;
  readonly files: number;
  readonly size: number;
  readonly newest: Date;
}

const USAGE = "Usage: npm start [-- DIR]";
const TYPES_SHOWN = 12;
/** The columns that a narrow terminal goes without, in turn. */
const EXPENDABLE = ["Newest", "Share", "Files"];
const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it is not a directory",
  EACCES: "permission denied",
};

function cannotRead(path: string, { code = "unknown error" }: NodeJS.ErrnoException): string {
  // `!r` quotes a name and shows its control characters, so that it cannot act on the terminal.
  return format("Cannot read {!r}: {}", path, SYSTEM_ERRORS[code] ?? code);
}

function typeOf(name: string, stats: Stats): string {
  if (!stats.isFile()) return stats.isSymbolicLink() ? "(link)" : "(special)";
  const extension = extname(name).toLowerCase() || "(none)";
  return /[\p{C}\s]/u.test(extension) ? format("{!r}", extension) : extension;
}

function add(a: Usage, b: Usage): Usage {
  const newest = new Date(Math.max(+a.newest, +b.newest));
  return { type: a.type, files: a.files + b.files, size: a.size + b.size, newest };
}

/** Walks `root` behind a progress bar, and returns the types by size, largest first. */
function measure(root: string): Usage[] {
  const byType = new Map<string, Usage>();
  const bar = new ProgressBar({ label: "Reading", unit: "files" });
  for (const { name, stats } of walk(root, (path, error) => bar.log(cannotRead(path, error)))) {
    const file = { type: typeOf(name, stats), files: 1, size: stats.size, newest: stats.mtime };
    const sum = byType.get(file.type);
    byType.set(file.type, sum ? add(sum, file) : file);
    bar.inc();
  }
  bar.close();
  return [...byType.values()].sort((a, b) => b.size - a.size);
}

function report(types: readonly Usage[]): string {
  const rows = types.slice(0, TYPES_SHOWN);
  const rest = types.slice(TYPES_SHOWN);
  if (rest.length > 0) rows.push({ ...rest.reduce(add), type: format("({:,} more)", rest.length) });
  const allBytes = types.reduce(add).size || 1;
  let columns = [
    { key: "type", header: "Type", maxWidth: 20, overflow: "truncate", footer: "Total" },
    { key: "files", header: "Files", format: ",d", total: "sum" },
    { key: "size", header: "Size", format: "bytes", total: "sum" },
    { value: ({ size }) => size / allBytes, header: "Share", format: ".1%", total: "sum" },
    { value: ({ newest }) => (isInCalendar(newest) ? newest : null), header: "Newest", format: "ago" },
  ] satisfies TableColumn<Usage>[];
  for (const expendable of EXPENDABLE) {
    const [top = ""] = tableLines(rows, { border: "rounded", columns });
    if (displayWidth(top) <= (process.stdout.columns || Infinity)) break;
    columns = columns.filter(({ header }) => header !== expendable);
  }
  return table(rows, { border: "rounded", columns, empty: "?", maxWidth: "terminal" });
}

/** A file system may hold a time that no calendar shows. */
function isInCalendar(date: Date): boolean {
  return date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999;
}

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const [directory, ...surplus] = process.argv.slice(2);
if (directory === "--help" || directory === "-h") {
  console.log(USAGE);
  process.exit(0);
}
if (surplus.length > 0) fail(USAGE);
// npm runs a script in the checkout, and keeps the directory that the user was in as INIT_CWD.
const root = directory === undefined ? process.cwd() : resolve(process.env.INIT_CWD ?? "", directory);
try {
  opendirSync(root).closeSync();
} catch (error) {
  fail(cannotRead(root, error as NodeJS.ErrnoException));
}

const start = performance.now();
const types = measure(root);
if (types.length === 0) {
  console.log(format("No files in {!r}", root));
} else {
  console.log(report(types));
  console.log(format("Read in {:dur}", { milliseconds: performance.now() - start }));
}
