import { tableLines } from "@fmt/document";
import type { Kind } from "../kind.js";

interface CsvCase {
  readonly border: "csv" | "tsv";
  readonly rows: readonly (readonly unknown[])[];
  readonly expect: readonly string[];
}

export const kind: Kind<CsvCase> = {
  count: 50_000,
  sampleCount: 300,
  compare: ({ border, rows, expect }) => ({ expected: expect, actual: [...tableLines(rows, { border })] }),
};
