import { cpus } from "node:os";
import { table } from "@fmt/document";

/** Prints results with what they were measured on. */
export function printTable(rows: readonly Record<string, unknown>[]): void {
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log(table(rows));
}
