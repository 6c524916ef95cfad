import { createRequire } from "node:module";
import { table } from "@fmt/document";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Markup, mark, markup } from "./index.js";

describe("mark", () => {
  test("takes strings, numbers and messages as parts", () => {
    expect(mark.bold("a", 1.5, 2n, mark.italic("b")).render("telegram")).toBe("<b>a1.52<i>b</i></b>");
    expect(String(mark.join(new Set([1, 2]), mark.text(", ")))).toBe("1, 2");
  });

  test.each([
    [() => mark.text(undefined), TypeError, "a string, a number or a Markup, got undefined"],
    [() => mark.bold(["a"]), TypeError, "use mark.join"],
    [() => mark.list("ab"), TypeError, "items to be an array"],
    [() => mark.list([], { ordered: 1 }), TypeError, "ordered"],
    [() => mark.link(null), TypeError, "url"],
    [() => mark.color("#fff", "a"), RangeError, "#rrggbb or one of black"],
    [() => mark.heading(7, "a"), RangeError, "from 1 to 6"],
    [() => mark.code({}), TypeError, "text"],
    [() => mark.native({ slack: 1 }, "a"), TypeError, "the source for slack"],
    [() => mark.native({ slack: "a" }), TypeError, "fallback"],
    [() => mark.text().render("irc"), RangeError, '"discord"'],
    [() => mark.text().render(), TypeError, "dialect"],
    [() => mark.text().render({ name: "irc" }), TypeError, "the dialect's text"],
    [() => mark.text().render("terminal", { width: 0 }), RangeError, "width"],
    [() => mark.text().pages("html"), TypeError, "Expected a limit"],
    [() => mark.text().pages("discord", 100), TypeError, "options"],
    [() => mark.text().pages("discord", { limit: 0 }), RangeError, "limit"],
  ])("refuses %s", (call, kind, words) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(words);
  });

  test("a message does not change with what it was made from", () => {
    const [items, sources, rows] = [["a"], { plain: "b" }, [{ n: 1 }]];
    const message = mark.text(mark.list(items), mark.native(sources, ""), mark.table(rows));
    const before = String(message);
    items.push("x");
    sources.plain = "x";
    rows[0].n = 2;
    expect(String(message)).toBe(before);
    expect(Object.isFrozen(message)).toBe(true);
  });

  test("joining is not nesting, but styles and quotes are", () => {
    const wrapped = (times, wrap) => Array.from({ length: times }).reduce((inner) => wrap(inner), "a");
    expect(String(wrapped(20_000, (inner) => mark.text(inner, "b")))).toHaveLength(20_001);
    expect(wrapped(100, mark.bold).render("discord")).toBe("**a**");
    expect(() => wrapped(101, mark.quote)).toThrow(RangeError);
  });

  test("native is written only for the dialect that it names", () => {
    const ada = mark.text("hi ", mark.native({ discord: "<@1>", telegram: undefined }, mark.bold("Ada")));
    expect(["discord", "slack", "telegram"].map((name) => ada.render(name))).toEqual([
      "hi <@1>",
      "hi *Ada*",
      "hi <b>Ada</b>",
    ]);
  });

  test("a message from a second copy of the package nests and renders", () => {
    const other = createRequire(import.meta.url)("@fmt/markup");
    const theirs = other.mark.bold("a");
    expect(other.Markup).not.toBe(Markup);
    expect(theirs).toBeInstanceOf(Markup);
    expect(markup("**{}b**{}", theirs, theirs).render("discord")).toBe("**aba**");
    expect(other.mark.list([mark.spoiler("a")]).render("discord")).toBe("- ||a||");
  });

  test.each([
    [() => mark.text("a").pages("discord", { maxLength: 5 }), "limit"],
    [() => mark.text("a").render("terminal", { colour: true }), "colors"],
    [() => mark.list([], { orderd: true }), "ordered"],
    [() => mark.native({ Discord: "<@1>" }, "a"), "discord"],
  ])("warns of the misspelt setting in %s", (call, meant) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    call();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`"${meant}"`)]]);
    warn.mockRestore();
  });
});

describe("mark.table", () => {
  const sales = [
    { item: mark.bold("a|b"), n: 2 },
    { item: "c\nd", n: 10 },
  ];
  const totalled = mark.table(sales, {
    title: "<Sales>",
    columns: [
      { key: "item", footer: "all" },
      { key: "n", total: "sum" },
    ],
  });

  test("is drawn as `table` draws it", () => {
    const word = fc.constantFrom("", "a", "two words", "日本語", "x\ny", "1.5");
    const number = fc.constantFrom(0, -2.5, 1234.125, 1e6, null);
    const column = (key, more) =>
      fc.record(
        {
          key: fc.constant(key),
          header: word,
          footer: word,
          align: fc.constantFrom("left", "right", "center", "decimal"),
          maxWidth: fc.integer({ min: 2, max: 8 }),
          overflow: fc.constant("truncate"),
          ...more,
        },
        { requiredKeys: ["key"] },
      );
    const options = fc.record(
      {
        columns: fc.tuple(
          column("a"),
          column("b", { format: fc.constant(",.2f"), total: fc.constant("sum") }),
        ),
        border: fc.constantFrom("box", "ascii", "markdown"),
        title: fc.constant("Title"),
        header: fc.constant(false),
        empty: fc.constant("-"),
        rowLines: fc.boolean(),
        maxWidth: fc.integer({ min: 12, max: 30 }),
      },
      { requiredKeys: [] },
    );
    const rows = fc.array(fc.record({ a: word, b: number }), { maxLength: 4 });
    fc.assert(
      fc.property(rows, options, (given, settings) => {
        expect(String(mark.table(given, settings)).trim()).toBe(table(given, settings).trim());
      }),
      { numRuns: 1000 },
    );
  });

  test("is a table of HTML or GFM, where cells keep their markup", () => {
    expect(totalled.render("commonmark")).toBe(
      "\\<Sales\\>\n\n| item | n |\n| --- | --: |\n| **a\\|b** | 2 |\n| c<br>d | 10 |\n| all | 12 |",
    );
    expect(totalled.render("html")).toContain("<caption>&lt;Sales&gt;</caption>");
    expect(totalled.render("html")).toContain(
      '<tr><td><strong>a|b</strong></td><td align="right">2</td></tr>',
    );
    expect(totalled.render("html")).toContain(
      '<tfoot><tr><td>all</td><td align="right">12</td></tr></tfoot>',
    );
  });

  test("is hidden whole in a chat, where one cell is a spoiler", () => {
    const quiz = mark.table([["q", mark.spoiler("a")]]);
    expect(quiz.render("discord")).toBe("||```\nq  a\n```||");
    expect(quiz.render("telegram")).toBe("<tg-spoiler>q  a</tg-spoiler>");
    expect(quiz.render("slack")).toBe("```\nq  [spoiler: a]\n```");
  });

  test("reads its rows once, and drops the colour codes in them", () => {
    const message = mark.table([["\x1b[31ma\x1b[39m", 1]].values());
    expect([String(message), message.render("telegram")]).toEqual(["a  1", "<pre>a  1</pre>"]);
    expect(mark.table([]).pages("discord")).toEqual([]);
  });
});

test("a column's format gives no spoiler away", () => {
  const shown = (format) =>
    mark.table([[mark.text("a ", mark.spoiler("secret"))]], { columns: [{ key: 0, format }] });
  expect(shown("<30").render("html")).toMatch(/a <span class="spoiler"[^>]*>secret<\/span>/);
  for (const format of ["<30", ".16", (cell) => String(cell).toUpperCase()]) {
    expect(shown(format).render("discord")).toMatch(/\|\|.*sec.*\|\|/is);
  }
});
