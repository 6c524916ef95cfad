import { displayWidth } from "@fmt/core";
import { codeblock, stripAnsi } from "@fmt/text";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { CLUSTERS, onTerminal, SPACING, STYLES, textOf } from "../awkward.fixture.js";
import { paginate } from "./paginate.js";

const bytes = (text) => Buffer.byteLength(text);
const plain = (text, limit, measure) => paginate(text, { limit, markup: "none", measure });
const clustersOf = (text) =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment).filter((cluster) =>
    cluster.trim(),
  );

describe("where it cuts", () => {
  test.each([
    ["a line end before a space", "aa\nbb cc dd", 8, ["aa", "bb cc dd"]],
    ["the last line end that fits", "a\nb\nc\nd", 5, ["a\nb\nc", "d"]],
    ["a space before a word's inside", "aa bbbb", 5, ["aa", "bbbb"]],
    ["a space just past the limit", "aa bb cc", 5, ["aa bb", "cc"]],
    ["between clusters", "👩‍💻👩‍💻e\u0301", 8, ["👩‍💻", "👩‍💻e\u0301"]],
    ["around CRLF", "aaaa\r\nbbbb\r\ncc", 5, ["aaaa", "bbbb", "cc"]],
    ["not at a space that carries a mark", "ab \u0301cd", 4, ["ab \u0301", "cd"]],
    ["not in indentation", "  abcdef", 5, ["  abc", "def"]],
  ])("%s", (_, text, limit, pages) => {
    expect(plain(text, limit)).toEqual(pages);
  });

  test("the limit is 2,000 by default", () => {
    expect(paginate("x".repeat(4001)).map((page) => page.length)).toEqual([2000, 2000, 1]);
  });

  test("text that fits comes back as it is", () => {
    expect(paginate(" ```js\n\x1b[31mopen\n")).toEqual([" ```js\n\x1b[31mopen\n"]);
  });
});

describe("blanks", () => {
  test("only one line end or space goes at a cut", () => {
    expect(plain("aaaa\n\nbb", 4)).toEqual(["aaaa", "\nbb"]);
    expect(plain("aaaa  bb", 4)).toEqual(["aaaa", " bb"]);
  });

  test("no page is blank", () => {
    expect([paginate(""), paginate(" \n")]).toEqual([[], []]);
    expect(plain("aaaa\n", 4)).toEqual(["aaaa"]);
    expect(plain(`a${"\n".repeat(50)}b`, 4)).toEqual(["a\n\n\n", "b"]);
    expect(plain(`${" ".repeat(50)}b`, 4)).toEqual(["b"]);
  });

  test.each([
    ["at the end", "aa\nbb\n\n", 5, ["aa", "bb\n\n"]],
    ["on the page of the line before", "aa\nb\n\n\n\n\n\nc", 4, ["aa", "b\n\n\n", "\n\nc"]],
    ["where that keeps the next line whole", "a\nbbb\n\ncc dd", 5, ["a", "bbb\n", "cc dd"]],
    ["though that splits the next line", "aaaaa\n\nbb cc", 5, ["aaaaa", "\nbb", "cc"]],
    ["though that splits a word", "aaaa\n\n\n", 4, ["aaa", "a\n\n\n"]],
    ["in long indentation", "a\n     b", 4, ["a\n  ", "  b"]],
  ])("a run is kept %s", (_, text, limit, pages) => {
    expect(plain(text, limit)).toEqual(pages);
  });
});

describe("measure", () => {
  test("counts pages, in bytes or in columns", () => {
    expect(plain("日本語です", 7, bytes)).toEqual(["日本", "語で", "す"]);
    expect(plain("\x1b[31mab\x1b[0m cd", 2, displayWidth)).toEqual(["\x1b[31mab\x1b[0m", "cd"]);
  });

  test("never sees half a surrogate pair", () => {
    const pages = plain(`a${"😀".repeat(99)}`, 600, (page) => encodeURIComponent(page).length);
    expect(pages).toEqual([`a${"😀".repeat(49)}`, "😀".repeat(50)]);
  });

  test("is given text in proportion to the input", () => {
    const measured = (length) => {
      let total = 0;
      paginate("x".repeat(length), {
        measure: (page) => {
          total += page.length;
          return page.length;
        },
      });
      return total;
    };
    expect(measured(500_000)).toBeLessThan(11 * measured(50_000));
  });
});

describe("bad input", () => {
  test.each([
    ["👩‍💻", { limit: 4 }],
    ["```js\naaaa\n```", { limit: 10 }],
    ["<b>aaaa</b>", { limit: 7, markup: "html" }],
    ["a &amp; b", { limit: 4, markup: "html" }],
    ["\x1b[31maaaa\x1b[0m", { limit: 9 }],
  ])("a limit too small for %j is refused", (text, options) => {
    expect(() => paginate(text, options)).toThrow(RangeError);
  });

  test.each([
    ["maxLength", "limit"],
    ["flavour", "flavor"],
  ])("the setting %s gets a warning that names %s", (key, ours) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    paginate("a", { [key]: 1 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`"${ours}"`)]]);
    warn.mockRestore();
  });

  test("messages name the fault", () => {
    expect(() => paginate("a", { flavor: "slack" })).toThrow('Expected flavor to be one of "commonmark"');
    expect(() => paginate(7)).toThrow("Expected text to be a string, got 7");
    expect(() => paginate("a", 100)).toThrow("Expected options to be an object, got 100");
    expect(() => paginate("a", { limit: 0 })).toThrow(
      "Expected limit to be a whole number, 1 or more, got 0",
    );
    expect(() => paginate("a", { markup: "md" })).toThrow('Expected markup to be one of "markdown"');
    expect(() => paginate("a", { measure: () => NaN })).toThrow("Expected the result of measure");
    expect(() => paginate("ab 👩‍💻", { limit: 4 })).toThrow('at index 3 ("👩‍💻")');
  });
});

describe("any text", () => {
  test("keeps every cluster, on pages that are within the limit and not blank", () => {
    const measures = fc.constantFrom((page) => page.length, bytes, displayWidth);
    fc.assert(
      fc.property(textOf([...CLUSTERS, ...SPACING], 60), fc.nat(30), measures, (text, extra, measure) => {
        const pages = plain(text, 11 + extra, measure);
        expect(pages.filter((page) => measure(page) > 11 + extra || page.trim() === "")).toEqual([]);
        expect(pages.flatMap(clustersOf)).toEqual(clustersOf(text));
      }),
      { numRuns: 300 },
    );
  });

  test("loses just one line end or space at each cut", () => {
    // Each run of blanks fits on the pages of the two letters beside it.
    const words = fc.array(
      fc.tuple(textOf([..."ab日"], 9), fc.constant("xy"), textOf([" ", "\n", "\r\n"], 5)),
    );
    fc.assert(
      fc.property(words, fc.integer({ min: 7, max: 20 }), (parts, limit) => {
        const text = `${parts.flat().join("")}x`;
        expect(text).toMatch(new RegExp(`^${plain(text, limit).join("(?:\r\n|\n| |)")}$`));
      }),
    );
  });

  test("looks the same on a terminal page by page, and leaves no colour or link open", async () => {
    await fc.assert(
      fc.asyncProperty(textOf(["ab", "日", " ", "\n", ...STYLES], 40), async (text) => {
        const pages = plain(`${text}\x1b[0m\x1b]8;;\x07.`, 70);
        const [unstyled] = await onTerminal("$");
        const shown = [];
        for (const page of pages) {
          shown.push(...(await onTerminal(`${page}$`)));
          expect(shown.pop()).toEqual(unstyled);
        }
        expect(shown).toEqual([...(await onTerminal(text)), { ...unstyled, character: "." }]);
      }),
      { numRuns: 50 },
    );
  });

  test("a word fits on a page if its own reset does", () => {
    expect(plain("\x1b[1;31maaaa\x1b[0m bb", 15)).toEqual(["\x1b[1;31maaaa\x1b[0m", "bb"]);
  });

  test("colours stay inside the fences", () => {
    const pages = paginate(`\x1b[31mred\n${codeblock("aaaa\nbbbb", "ansi")}\nend`, { limit: 26 });
    expect(pages.map(stripAnsi)).toEqual(["red", "```ansi\naaaa\n```", "```ansi\nbbbb\n```", "end"]);
    expect(pages.slice(1, 3)).toEqual(
      ["aaaa", "bbbb"].map((code) => codeblock(`\x1b[31m${code}\x1b[39m`, "ansi")),
    );
  });

  test("a line of 10 MB overflows no stack", () => {
    expect(paginate("x".repeat(10_000_000))).toHaveLength(5000);
  });
});
