import { columnize, Document, Line, panel, type TreeNode, table, tableLines, tree } from "@fmt/document";
import type { GrowthCase } from "../growth-case.js";
import { filled, LINE_SHAPES, mixedText } from "../mixed-text.js";
import { times } from "../random.js";

/** Every function on every shape. */
function cross<Input>(
  size: number,
  functions: Record<string, (input: Input) => unknown>,
  shapes: Record<string, (size: number) => Input>,
): GrowthCase[] {
  return Object.entries(functions).flatMap(([name, work]) =>
    Object.entries(shapes).map(([shape, build]) => ({
      name: `${name}, ${shape}`,
      size,
      prepare(size: number) {
        const input = build(size);
        return () => work(input);
      },
    })),
  );
}

function drain(items: Iterable<unknown>): number {
  let count = 0;
  for (const _ of items) count++;
  return count;
}

/** Reading a character makes the engine join the pieces of a string. */
function flattened(text: string): number {
  return text.charCodeAt(text.length >> 1);
}

function chain(depth: number): TreeNode {
  let node: TreeNode = "leaf";
  for (let level = 1; level < depth; level++) node = { label: `level ${level}`, children: [node] };
  return node;
}

export const cases = [
  ...cross<unknown[][]>(
    20_000,
    {
      table: (rows) => table(rows),
      "table in a narrow box": (rows) => table(rows, { border: "box", maxWidth: 30 }),
      "table in Markdown": (rows) => table(rows, { border: "markdown" }),
      "table in HTML": (rows) => table(rows, { border: "html" }),
      "tableLines in CSV": (rows) => drain(tableLines(rows, { border: "csv" })),
      "tableLines with fixed widths": (rows) => {
        const columns = rows[0]?.map((_, key) => ({ key, width: 12 }));
        return drain(tableLines(rows, { columns }));
      },
    },
    {
      "many rows": (count) => times(count, (index) => [index, mixedText(2), index / 8]),
      "many columns": (count) => [times(count, (index) => `c${index}`)],
      "one tall cell": (count) => [[filled("a\tb\r\n", 5 * count), 1]],
    },
  ),
  ...cross<string>(
    100_000,
    {
      "table of one wrapped cell": (text) => table([[text, 1]], { border: "box", maxWidth: 80 }),
      "table of one Markdown cell": (text) => table([[text, 1]], { border: "markdown" }),
      "table of one truncated cell": (text) =>
        table([text], { columns: [{ key: 0, width: 9, overflow: "truncate" }] }),
      "table of one CSV cell": (text) => table([[text, 1]], { border: "csv" }),
      panel: (text) => flattened(panel(text, { title: "title", maxWidth: 80 })),
    },
    LINE_SHAPES,
  ),
  ...cross<number[]>(
    20_000,
    {
      "table with totals": (numbers) =>
        table(numbers, {
          columns: [
            { key: 0, total: "sum", align: "decimal" },
            { value: String, format: ",.2f", total: "mean" },
            { value: String, format: ",.2f", total: "max" },
          ],
        }),
    },
    { "many rows": (count) => times(count, (index) => index / 100) },
  ),
  ...cross<TreeNode>(
    20_000,
    { tree: (root) => flattened(tree(root)) },
    {
      "many children": (count) => ({ label: "root", children: times(count, () => mixedText(2)) }),
      "many short branches": (count) => ({ label: "root", children: times(count / 10, () => chain(10)) }),
      // Each line is indented by its depth, so the output is the square of it.
      "one deep branch": (count) => chain(Math.round(Math.sqrt(10 * count))),
      "one tall label": (count) => ({ label: "root", children: [filled("a\tb\n", 4 * count), "last"] }),
    },
  ),
  ...cross<[string, number][]>(
    20_000,
    {
      columnize: (pairs) => drain(columnize(pairs, 20, { ncols: 3 })),
      Line: (pairs) => String(new Line(pairs.flat())),
      Document: (pairs) => new Document({ page: pairs, fmt: "%-12s%8d", style: "text" }).pages(),
      "Document.append": (pairs) =>
        String(pairs.reduce((doc, pair) => doc.append(new Document().write(pair)), new Document())),
    },
    { "many pairs": (count) => times(count, (index) => [`key${index}`, index]) },
  ),
];
