import { tableCells } from "@fmt/document";
import type { Kind } from "../kind.js";

interface TotalCase {
  readonly cells: readonly string[];
  readonly total: "sum" | "mean" | "min" | "max";
  readonly spec: string;
  readonly expect: string;
}

export const kind: Kind<TotalCase> = {
  count: 50_000,
  sampleCount: 300,
  compare: ({ cells, total, spec, expect }) => ({
    expected: expect,
    actual: tableCells(cells, { columns: [{ key: 0, format: spec, total }] }).footer?.[0]?.text,
  }),
};
