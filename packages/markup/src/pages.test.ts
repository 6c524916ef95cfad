import fc from "fast-check";
import { expect, test } from "vitest";
import { fromMarkdown, mark } from "./index.js";

const plain = (text, limit) => fromMarkdown(text).pages("plain", { limit });

test("cuts between blocks, else at a line end, else at a space, else between clusters", () => {
  expect(plain("aaaaa aa\n\nb\nb b b", 14)).toEqual(["aaaaa aa", "b\nb b b"]);
  expect(plain("aaaaa aa\nb b b b", 14)).toEqual(["aaaaa aa", "b b b b"]);
  expect(plain("aaaaa aa bbbbbbb", 14)).toEqual(["aaaaa aa", "bbbbbbb"]);
  expect(plain("a👩‍💻👩‍💻e\u0301", 6)).toEqual(["a👩‍💻", "👩‍💻", "e\u0301"]);
});

test("a heading goes to the page of what it heads, where that leaves half a page", () => {
  expect(plain("aaaa aaaaa\n\n# b\n\n## c\n\ndddd", 18)).toEqual(["aaaa aaaaa", "b\n\nc\n\ndddd"]);
  expect(plain("aa\n\n# bbbbbb\n\ncccc dddd", 18)).toEqual(["aa\n\nbbbbbb", "cccc dddd"]);
});

test("fills half of a page before it settles for a better place", () => {
  expect(plain("a\n\nbbbb cccc dddd", 14)).toEqual(["a\n\nbbbb cccc", "dddd"]);
  expect(plain("a bbbbbbbbbb", 8)).toEqual(["a bbbbbb", "bbbb"]);
  const text = fc.string({ unit: fc.constantFrom("a", "bb", "_", " ", "c\n", "d\n\n"), size: "medium" });
  const property = fc.property(text, fc.integer({ min: 20, max: 60 }), (given, limit) => {
    const pages = mark.bold(given.replace(/ +/g, " ")).pages("discord", { limit });
    expect(pages.slice(0, -1).filter(({ length }) => length < limit / 2 || length > limit)).toEqual([]);
  });
  fc.assert(property);
});

test("a message that fits is one page, and a blank one is none", () => {
  const message = fromMarkdown("# a\n\n- b\n  - c\n\n> d");
  expect(message.pages("discord")).toEqual([message.render("discord")]);
  expect(message.pages("html", { limit: Infinity })).toEqual([message.render("html")]);
  for (const blank of [mark.text(), mark.bold(" \n\u200b"), mark.quote(mark.codeblock(" "))]) {
    expect(blank.pages("telegram")).toEqual([]);
  }
  expect(
    mark
      .text("a", "\u200b".repeat(9), " ".repeat(9), "b")
      .pages("plain", { limit: 1 })
      .map((page) => page[0]),
  ).toEqual(["a", "b"]);
});

test("quotes, links and a fence's language carry over, and code keeps its indentation", () => {
  expect(mark.quote(mark.link("http://a.b", "cc dd")).pages("discord", { limit: 18 })).toEqual([
    "> [cc](http://a.b)",
    "> [dd](http://a.b)",
  ]);
  expect(mark.codeblock("if a:\n  b()", "py").pages("discord", { limit: 16 })).toEqual([
    "```py\nif a:\n```",
    "```py\n  b()\n```",
  ]);
});

test("a list keeps its numbers, and an item has its marker once", () => {
  const steps = mark.list(["aaaa", "bbbb cccc", "dd"], { ordered: true });
  expect(steps.pages("discord", { limit: 10 })).toEqual(["1. aaaa", "2. bbbb", "cccc\n3. dd"]);
  expect(steps.pages("html", { limit: 50 })[1]).toBe('<ol start="3">\n<li>dd</li>\n</ol>');
});

test("a table repeats its header, and keeps its rows whole", () => {
  const table = mark.table([{ id: "a" }, { id: "b\nc" }, { id: "ddd" }]);
  expect(table.pages("telegram", { limit: 11 })).toEqual([
    "<pre>id\n---\na</pre>",
    "<pre>id\n---\nb\nc</pre>",
    "<pre>id\n---\nddd</pre>",
  ]);
  expect(table.pages("commonmark", { limit: 25 })).toEqual(
    ["a", "b<br>c", "ddd"].map((cell) => `| id |\n| --- |\n| ${cell} |`),
  );
});

test("the rule between two rows is not repeated under the header", () => {
  const table = mark.table([{ n: 1 }, { n: 2 }, { n: 3 }], { rowLines: true });
  expect(table.pages("plain", { limit: 9 })).toEqual(["n\n-\n1\n-\n2", "n\n-\n3"]);
});

test("a row too long for a page is cut, and the header comes back after it", () => {
  const table = mark.table([{ id: "a" }, { id: "bbbbbbbbbb cccccccccc dd" }, { id: "e" }]);
  expect(table.pages("commonmark", { limit: 22 })).toEqual([
    "| id |\n| --- |\n| a |",
    "bbbbbbbbbb cccccccccc",
    "dd",
    "| id |\n| --- |\n| e |",
  ]);
});

test.each(["telegram", "telegram-markdown"])("%s counts visible text, entities and source", (dialect) => {
  const count = (message) => message.pages(dialect).length;
  const words = (times, make) =>
    mark.join(
      Array.from({ length: times }, () => make("a")),
      " ",
    );
  expect([4096, 4097].map((length) => count(mark.bold(".&".repeat(100).padEnd(length, "a"))))).toEqual([
    1, 2,
  ]);
  expect(
    [4096, 4097].map((length) => count(mark.quote(mark.codeblock("`<\n".padEnd(length, "a"), "js")))),
  ).toEqual([1, 2]);
  expect([100, 101].map((times) => count(words(times, mark.code)))).toEqual([1, 2]);
  // TDLib makes three entities of each: the bold is cut where the italic starts.
  const nested = (text) => mark.bold(text, mark.italic(text), text);
  expect([33, 34].map((times) => count(words(times, nested)))).toEqual([1, 2]);
  expect(count(words(20, (text) => mark.link(`https://a.b/${"c".repeat(500)}`, text)))).toBe(2);
});

test("a link too long for a page is text, and a native is an error", () => {
  expect(mark.link("https://a.b/cdef", "go").pages("discord", { limit: 19 }).join("")).toMatch(
    /^go ?\(https:\/\/a.b\/cdef\)$/,
  );
  const ping = mark.native({ discord: "<@1234>" }, "Ada");
  expect(mark.text("a", ping, "b").pages("discord", { limit: 7 })).toEqual(["a", "<@1234>", "b"]);
  expect(() => ping.pages("discord", { limit: 6 })).toThrow(RangeError);
});

test("a limit too small for marks drops them, but never shows a spoiler", () => {
  expect(mark.bold("abcd").pages("discord", { limit: 3 })).toEqual(["abc", "d"]);
  expect(() => mark.spoiler("a").pages("discord", { limit: 3 })).toThrow(RangeError);
});

test("a rule too long for a page is a short one", () => {
  expect(fromMarkdown("a\n***").pages("terminal", { limit: 9 })).toEqual(["a\n\n———"]);
});

test("a cluster longer than a page is cut between its code points", () => {
  const tower = `a${"\u0301\u{1d185}".repeat(20)}`;
  const pages = mark.text(tower).pages("discord", { limit: 9 });
  expect(pages.join("")).toBe(tower);
  expect(pages.filter((page) => page.length > 9 || !page.isWellFormed())).toEqual([]);
});

test("each page ends at the last space that fits, however uneven the cost of the text is", () => {
  const word = fc.string({ unit: fc.constantFrom("a", "aaaa", "_", "____"), minLength: 1, maxLength: 3 });
  const words = fc.array(word, { minLength: 1, maxLength: 150, size: "max" });
  const property = fc.property(words, fc.integer({ min: 60, max: 200 }), (given, limit) => {
    const filled = [];
    for (const source of given.map((each) => each.replaceAll("_", "\\_"))) {
      const longer = `${filled.at(-1)} ${source}`;
      if (filled.length > 0 && longer.length <= limit) filled[filled.length - 1] = longer;
      else filled.push(source);
    }
    expect(mark.join(given, " ").pages("discord", { limit })).toEqual(filled);
  });
  fc.assert(property);
});

test("a page is written only a few times", () => {
  let tries = 0;
  const fullness = (page, limit) => {
    tries++;
    return page.length / limit;
  };
  const message = fromMarkdown("Some **bold** text.\n\n- one\n- two\n\n".repeat(1000));
  const pages = message.pages({ name: "counted", limit: 2000, text: String, fullness });
  expect(tries / pages.length).toBeLessThan(5);
});
