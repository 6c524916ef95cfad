import { stripVTControlCharacters } from "node:util";
import { table } from "@fmt/document";
import CliTable from "cli-table3";
import fastStringWidth from "fast-string-width";
import { markdownTable } from "markdown-table";
import { table as gajusTable, getBorderCharacters } from "table";
import { mixedTexts } from "../mixed-text.js";
import { race } from "../race.js";
import { below, pick, times } from "../random.js";

const HEADER = ["id", "path", "note", "status", "size"];
const ALIGN = ["right", "left", "left", "left", "right"] as const;

/** The same cells twice: as records for us, and as the rows of strings that the peers ask for. */
function sheet(toNote: (text: string) => string = String) {
  const notes = mixedTexts(2000, () => 1 + below(3)).map(toNote);
  const records = times(2000, (id) => ({
    id,
    path: `${pick(["src", "docs", "test/fixtures"])}/file${below(1000)}.${pick(["ts", "md", "json"])}`,
    note: notes[id],
    status: pick(["passed", "failed", "skipped"]),
    size: below(10 ** (1 + below(7))),
  }));
  return { records, rows: records.map((record) => Object.values(record).map(String)) };
}

function cellsIn(output: unknown, separator: string): string {
  const lines = stripVTControlCharacters(String(output)).split("\n");
  const cells = lines.flatMap((line) => line.split(separator).slice(1, -1));
  return cells.map((cell) => cell.trim()).join("\n");
}

const TABLE_OPTIONS = {
  border: getBorderCharacters("norc"),
  columns: ALIGN.map((alignment) => ({ alignment })),
  drawHorizontalLine: (index: number, count: number) => index <= 1 || index === count,
};
const MARKDOWN_OPTIONS = { align: ["r", "", "", "", "r"], stringLength: fastStringWidth };

export const races = [
  race({
    name: "2,000 × 5 cells, boxed",
    goal: 30,
    inputs: [sheet()],
    ours: ({ records }) => table(records, { border: "box" }),
    peers: {
      table: ({ rows }) => gajusTable([HEADER, ...rows], TABLE_OPTIONS),
      "cli-table3": ({ rows }) => {
        const style = { head: [], border: [], compact: true };
        const output = new CliTable({ head: HEADER, colAligns: [...ALIGN], style });
        output.push(...rows);
        return output.toString();
      },
    },
    // The peers differ from us, and from each other, on the width of some emoji.
    equivalent: (ours, theirs) => cellsIn(ours, "│") === cellsIn(theirs, "│"),
  }),
  race({
    name: "2,000 × 5 cells, in Markdown",
    goal: 2.5,
    // The peer escapes nothing and would keep colours, so the cells hold neither markup nor colours.
    inputs: times(3, () => sheet(stripVTControlCharacters)),
    ours: ({ records }) => table(records, { border: "markdown" }),
    peers: { "markdown-table": ({ rows }) => markdownTable([HEADER, ...rows], MARKDOWN_OPTIONS) },
  }),
];
