import { format as utilFormat } from "node:util";
import { compile, format, sprintf } from "@fmt/core";
import { format as d3Format } from "d3-format";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import { format as stdFormat } from "std-format";
import { type Contender, race } from "../race.js";
import { below, pick, random, times } from "../random.js";

type Row = { readonly name: string; readonly count: number; readonly amount: number };

const NAMES = ["Ada", "Grace", "widget", "index.ts", "Margaret", "lib", "north-east", "a long label"];

/** From 1 up to 10^`digits`, with every length as likely as any other. */
const magnitude = (digits: number): number => 10 ** (random() * digits);

// More inputs than the engine's cache of numbers as strings holds, as in a real report.
const rows = times(
  20_000,
  (): Row => ({ name: pick(NAMES), count: Math.floor(magnitude(5)), amount: magnitude(7) }),
);

const rowPeers: Record<string, Contender<Row>> = {
  printj: (row) => printj.sprintf("%-12s %6d %12.2f", row.name, row.count, row.amount),
  "fast-printf": (row) => fastPrintf("%-12s %6d %12.2f", row.name, row.count, row.amount),
  "sprintf-js": (row) => sprintfJs.sprintf("%-12s %6d %12.2f", row.name, row.count, row.amount),
  "std-format": (row) => stdFormat("{:<12} {:6d} {:12.2f}", row.name, row.count, row.amount),
};

const compiledRow = compile("{:<12} {:6d} {:12.2f}");
const grouped = compile("{:,.2f}");
const intlGrouped = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export const races = [
  race({
    name: "A report row, `format`",
    goal: 3,
    inputs: rows,
    ours: (row) => format("{:<12} {:6d} {:12.2f}", row.name, row.count, row.amount),
    peers: rowPeers,
  }),
  race({
    name: "A report row, `sprintf`",
    goal: 3,
    inputs: rows,
    ours: (row) => sprintf("%-12s %6d %12.2f", row.name, row.count, row.amount),
    peers: rowPeers,
  }),
  race({
    name: "A report row, `compile`",
    goal: 2.2,
    inputs: rows,
    ours: (row) => compiledRow(row.name, row.count, row.amount),
    peers: {
      "a template literal": (row) =>
        `${row.name.padEnd(12)} ${String(row.count).padStart(6)} ${row.amount.toFixed(2).padStart(12)}`,
    },
  }),
  race({
    name: "Plain substitution",
    goal: 1.5,
    inputs: rows,
    ours: (row) => format("Hello {}, you have {} items", row.name, row.count),
    peers: {
      "util.format": (row) => utilFormat("Hello %s, you have %d items", row.name, row.count),
      "fast-printf": (row) => fastPrintf("Hello %s, you have %d items", row.name, row.count),
    },
  }),
  race({
    name: "Grouped decimals",
    goal: 10,
    inputs: times(20_000, () => magnitude(9) * (below(8) === 0 ? -1 : 1)),
    ours: (value) => grouped(value),
    peers: { "d3-format": d3Format(",.2f"), "Intl.NumberFormat": intlGrouped.format },
    // d3-format writes a true minus sign.
    equivalent: (ours, theirs) => ours === String(theirs).replace("−", "-"),
  }),
];
