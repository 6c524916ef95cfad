import { displayWidth } from "@fmt/core";
import { columnize, Document, Line, type PaginateOptions, paginate, table, tableLines } from "@fmt/document";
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

/** Some shapes hold a cluster or a tag that no page can, and refusing those must be as quick. */
function pager(options: PaginateOptions): (text: string) => unknown {
  return (text) => {
    try {
      return paginate(text, options);
    } catch (error) {
      if (error instanceof RangeError) return error;
      throw error;
    }
  };
}

const repeated = (unit: string) => (length: number) => filled(unit, length);

export const cases = [
  ...cross<unknown[][]>(
    20_000,
    {
      table: (rows) => table(rows),
      "table in a narrow box": (rows) => table(rows, { border: "box", maxWidth: 30 }),
      "table in Markdown": (rows) => table(rows, { border: "markdown" }),
      "table in HTML": (rows) => table(rows, { border: "html" }),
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
      paginate: pager({}),
      "paginate by columns": pager({ measure: displayWidth }),
    },
    LINE_SHAPES,
  ),
  ...cross(
    100_000,
    { paginate: pager({}) },
    {
      "one long block": (length) => `\`\`\`js\n${filled("let a = 1;\n", length)}\`\`\``,
      "many blocks": repeated("- ```js\n  a\n  ```\n"),
      "only fences": repeated("```\n"),
      "only backticks": repeated("`"),
      "false fences": repeated("a ``` "),
      "deep quotes": (length) => `${filled("> ", length)}\`\`\`\na`,
      "one long rule": (length) => `${filled("- ", length)}x\n\`\`\``,
      "only line ends": (length) => `a${filled("\n", length)}b`,
    },
  ),
  ...cross(
    100_000,
    { "paginate HTML": pager({ markup: "html" }) },
    {
      markup: repeated('<b>Tom &amp; <a href="x">Jerry</a></b> '),
      "deep nesting": (length) => `${filled("<b>", length)}x`,
      "misnested tags": repeated("<b><i>x</b></i>"),
      "stray end tags": repeated("</b>"),
      "unclosed tags": repeated('<a t="'),
      "unclosed comments": repeated("<!--"),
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
