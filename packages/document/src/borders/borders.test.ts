import { displayWidth } from "@fmt/core";
import { raw } from "@fmt/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  CLUSTERS,
  CONTROLS,
  elementsIn,
  gridOf,
  MARKUP,
  markdownToHtml,
  onTerminal,
  SPACING,
  STYLES,
  textIn,
  textOf,
} from "../awkward.fixture.js";
import { table } from "../table/table.js";

const FILES = [
  { name: "日本.txt", size: 2048 },
  { name: "a|<b>", size: 12 },
];

test.each(
  Object.entries({
    plain: `
name      size
--------  ----
日本.txt  2048
a|<b>       12`,
    ascii: `
+----------+------+
| name     | size |
+----------+------+
| 日本.txt | 2048 |
| a|<b>    |   12 |
+----------+------+`,
    box: `
┌──────────┬──────┐
│ name     │ size │
├──────────┼──────┤
│ 日本.txt │ 2048 │
│ a|<b>    │   12 │
└──────────┴──────┘`,
    markdown: `
| name     | size |
| -------- | ---: |
| 日本.txt | 2048 |
| a\\|\\<b\\> |   12 |`,
    html: `
<table>
  <thead>
    <tr><th align="left">name</th><th align="right">size</th></tr>
  </thead>
  <tbody>
    <tr><td>日本.txt</td><td align="right">2048</td></tr>
    <tr><td>a|&lt;b&gt;</td><td align="right">12</td></tr>
  </tbody>
</table>`,
  }),
)("the %s border", (border, picture) => {
  expect(table(FILES, { border })).toBe(picture.slice(1));
});

describe("on a terminal", () => {
  const grids = gridOf(textOf([...CLUSTERS, ...SPACING, ...STYLES, ...CONTROLS], 8));
  const maxWidths = fc.option(fc.integer({ min: 1, max: 50 }), { nil: undefined });

  test("line ends make a row taller, tabs expand, and other controls are shown", () => {
    expect(table([["a\r\nb\tc", "\x1b[2J\x07\r"]], { border: "ascii" }).split("\n")).toEqual([
      "+-----------+-----------------+",
      "| a         | \\x1b[2J\\x07\\x0d |",
      "| b       c |                 |",
      "+-----------+-----------------+",
    ]);
  });

  test("a colour ends with its cell, and goes on in the cell's next line", () => {
    expect(table([["\x1b[31ma\nb", "c"]])).toBe("\x1b[31ma\x1b[39m  c\n\x1b[31mb\x1b[39m");
  });

  test("every line of a boxed table is equally wide", () => {
    fc.assert(
      fc.property(grids, fc.constantFrom("ascii", "box"), maxWidths, (rows, border, maxWidth) => {
        const widths = table(rows, { border, maxWidth }).split("\n").map(displayWidth);
        expect(new Set(widths).size).toBe(1);
      }),
      { numRuns: 150 },
    );
  });

  test("no line of a plain table ends in padding", () => {
    fc.assert(
      fc.property(grids, maxWidths, (rows, maxWidth) => {
        expect(table(rows, { maxWidth })).not.toMatch(/ $/m);
      }),
    );
  });

  test("a cell keeps its look, and none of it reaches a border or another cell", async () => {
    const cells = textOf(["ab", "日", " ", "\n", ...STYLES], 20);
    const [{ style: unstyled }] = await onTerminal("$");
    await fc.assert(
      fc.asyncProperty(cells, maxWidths, async (cell, maxWidth) => {
        const shown = await onTerminal(table([[cell, "$"]], { border: "ascii", maxWidth }));
        const isOutside = ({ character }) => "+-|$".includes(character);
        expect(shown.filter((part) => !isOutside(part))).toEqual(await onTerminal(cell));
        expect(shown.filter((part) => isOutside(part) && part.style !== unstyled)).toEqual([]);
      }),
      { numRuns: 50 },
    );
  });
});

describe.each([
  ["markdown", markdownToHtml],
  ["html", (html) => html],
])("in %s", (border, toHtml) => {
  const read = (rows, columns) => elementsIn(toHtml(table(rows, { border, columns })));
  const named = (elements, pattern) => elements.filter(({ tagName }) => pattern.test(tagName));

  test("a parser reads every header and cell back as the same text", () => {
    const cells = textOf([...CLUSTERS, ...SPACING, ...MARKUP, "\xa0", "a@b.io", "https://"], 6);
    fc.assert(
      fc.property(gridOf(cells), ([header, ...rows]) => {
        const columns = header.map((text, key) => ({ key, header: text || "h" }));
        const elements = read(rows, columns);
        const written = [columns.map(({ header }) => header), ...rows].flatMap((row) =>
          columns.map(({ key }) => (row[key] ?? "").replaceAll("\r\n", "\n")),
        );
        expect(named(elements, /^t[hd]$/).map(textIn)).toEqual(written);
        expect(named(elements, /^(?!(?:table|thead|tbody|tr|th|td|br)$)/)).toEqual([]);
      }),
      { numRuns: 100 },
    );
  });

  test("it reads numbers, and the alignment of each column", () => {
    const cells = named(read([[-1.5e-7, "a", "b"]], [0, 1, { key: 2, align: "center" }]), /^td$/);
    expect(cells.map((cell) => [textIn(cell), cell.attrs[0]?.value])).toEqual([
      ["-1.5e-07", "right"],
      ["a", undefined],
      ["b", "center"],
    ]);
  });

  test("colours and links leave their text, and other controls are shown", () => {
    const cell = "\x1b[31m\x1b]8;;https://a.io\x07red\x1b[0m\0\x1b[2J";
    expect(named(read([[cell]]), /^td$/).map(textIn)).toEqual(["red\\x00\\x1b[2J"]);
  });

  test("a raw cell keeps its markup, and stays one cell", () => {
    const elements = read([[raw("<b>a|b</b>\nc"), "d"]]);
    expect(named(elements, /^(?:td|b)$/).map(textIn)).toEqual(["a|b\nc", "a|b", "d"]);
  });
});

test.each(
  Object.entries({
    plain: `
a<b
item  n
----  -
tea   2
----  -
?     1
----  -
all   3`,
    double: `
a<b
╔══════╦═══╗
║ item ║ n ║
╠══════╬═══╣
║ tea  ║ 2 ║
╠══════╬═══╣
║ ?    ║ 1 ║
╠══════╬═══╣
║ all  ║ 3 ║
╚══════╩═══╝`,
    markdown: `
a\\<b

| item |   n |
| ---- | --: |
| tea  |   2 |
| ?    |   1 |
| all  |   3 |`,
    html: `
<table>
  <caption>a&lt;b</caption>
  <thead>
    <tr><th align="left">item</th><th align="right">n</th></tr>
  </thead>
  <tbody>
    <tr><td>tea</td><td align="right">2</td></tr>
    <tr><td>?</td><td align="right">1</td></tr>
  </tbody>
  <tfoot>
    <tr><td>all</td><td align="right">3</td></tr>
  </tfoot>
</table>`,
    tsv: `
item\tn
tea\t2
?\t1
all\t3`,
  }),
)("a title, row lines, an empty cell and a footer under the %s border", (border, picture) => {
  const columns = [
    { key: "item", footer: "all" },
    { key: "n", total: "sum" },
  ];
  const options = { border, columns, title: "a<b", rowLines: true, empty: "?" };
  expect(table([{ item: "tea", n: 2 }, { n: 1 }], options)).toBe(picture.slice(1));
});

test("characters of your own stand in for those of the box", () => {
  expect(table([[1, 2]], { border: { horizontal: "=", topJoin: "v" } })).toBe(
    "┌===v===┐\n│ 1 │ 2 │\n└===┴===┘",
  );
});

test("with no rows, one rule parts the header from the footer, and a title still shows", () => {
  expect(table([], { columns: [{ key: "n", total: "sum" }] })).toBe("n\n-\n0");
  expect(table([], { title: "Overdue" })).toBe("Overdue");
});

test("a title is safe text, and wraps to maxWidth", () => {
  expect(table([1], { title: "\x1b[1maa bb\x07", maxWidth: 6 })).toBe(
    "\x1b[1maa\x1b[22m\n\x1b[1mbb\\x07\x1b[22m\n1",
  );
});

test("the sequences that grep and tput add to colours are dropped", () => {
  expect(table(["\x1b[01;31m\x1b[Kfound\x1b[m\x1b[K \x1b[1mit\x1b(B\x1b[m"])).toBe(
    "\x1b[01;31mfound\x1b[m \x1b[1mit\x1b[m",
  );
});
