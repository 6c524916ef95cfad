import { fromMarkdown, type Markup, mark, markup } from "@fmt/markup";
import type { GrowthCase } from "../growth-case.js";
import { times } from "../random.js";

const PROSE =
  "Some **bold** text, `code` and a [link](https://example.com/a_b).\n\n- one\n- two\n\n> quoted\n\n";

/** Markdown that is repeated, and never closed. */
const UNCLOSED = ["[", "![", "[a](", "[a](<", "*a ", "_a **b ", "~~a ", "||a ", "`a ``", "<a:", "&#", "a\\"];

function fromText(name: string, unit: string, work: (message: Markup) => unknown): GrowthCase {
  return {
    name,
    size: 3000,
    prepare(size) {
      const text = unit.repeat(size);
      return () => work(fromMarkdown(text));
    },
  };
}

function paging(name: string, size: number, build: (size: number) => Markup): GrowthCase {
  return {
    name: `pages, ${name}`,
    size,
    prepare(size) {
      const message = build(size);
      return () => message.pages("discord");
    },
  };
}

export const cases: GrowthCase[] = [
  ...UNCLOSED.map((unit) =>
    fromText(`fromMarkdown, unclosed ${unit.trim()}`, unit, (message) => message.render("discord")),
  ),
  ...(["discord", "telegram", "telegram-markdown", "slack", "html", "commonmark", "terminal"] as const).map(
    (dialect) => ({
      ...fromText(`fromMarkdown and render, ${dialect}`, PROSE, (message) =>
        message.render(dialect, { colors: true, width: 80 }),
      ),
      size: 500,
    }),
  ),
  {
    name: "markup, many fields",
    size: 2000,
    prepare(size) {
      const template: string = "**{0}** and ".repeat(size);
      return () => markup(template, "a_b").render("discord");
    },
  },
  {
    name: "mark.text, one part at a time",
    size: 3000,
    prepare: (size) => () =>
      times(size, String)
        .reduce((all, part) => mark.text(all, mark.bold(part), " "), mark.text())
        .render("slack"),
  },
  paging("prose", 200, (size) => fromMarkdown(PROSE.repeat(size))),
  paging("one word", 100_000, (size) => mark.bold("a".repeat(size))),
  paging("one cluster", 100_000, (size) => mark.text("a", "\u0301".repeat(size))),
  paging("white space", 100_000, (size) => mark.text("a", " ".repeat(size), "b")),
  paging("a code block", 10_000, (size) => mark.codeblock("  let x = 1;\n".repeat(size), "js")),
  paging("a list", 2000, (size) =>
    mark.list(
      times(size, (index) => `item ${index}`),
      { ordered: true },
    ),
  ),
  paging("a table", 2000, (size) => mark.table(times(size, (id) => ({ id, name: `name ${id}` })))),
  paging("a table with one long cell", 2000, (size) =>
    fromMarkdown(`a|b\n-|-\n${"c ".repeat(size)}|d${"\ne|f".repeat(size)}`),
  ),
  paging("long links", 200, (size) =>
    mark.join(
      times(size, (index) => mark.link(`https://example.com/${"p".repeat(900)}`, index)),
      " ",
    ),
  ),
];
