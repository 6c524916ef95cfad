// The exact spelling of each dialect. tooling/chat puts random messages to the services' own parsers.
import { afterEach, describe, expect, test, vi } from "vitest";
import { fromMarkdown, mark } from "./index.js";

const { bold, code, codeblock, color, heading, italic, link, list, quote, spoiler, strike, text, underline } =
  mark;
const ADDRESS = "https://a.bc/d";

/** In these tables, "·" stands for U+200B. */
function spells(dialect, cases, options?) {
  test.each(cases.map(([message, source]) => [source, message]))(
    `${dialect} writes %j`,
    (source, message) => {
      expect(message.render(dialect, options).replaceAll("\u200b", "·")).toBe(source);
    },
  );
}

spells("discord", [
  [text("a_b 2*3 a@b.c -5 #1 (x) 12:30:45"), "a\\_b 2\\*3 a@b.c -5 #1 (x) 12:30:45"],
  [text(":tada: :+1: :100: :8ball: :-)"), "\\:tada: \\:+1: \\:100: \\:8ball: :-)"],
  [text("# a\n- b\n 1. c\n>>> d\n-# e"), "\\# a\n\\- b\n 1\\. c\n\\>>> d\n\\-# e"],
  [text("@", color("red", "everyone"), " <@1> ", code("@here")), "@·everyone \\<@·1> `@·here`"],
  [text(`${ADDRESS}_e_f, `, `${ADDRESS}.`, bold("g")), `${ADDRESS}_e_f, <${ADDRESS}>.**g**`],
  [spoiler(`${ADDRESS}||e`), "||https:\\//a.bc/d\\|\\|e||"],
  [text(bold("a"), italic("b"), strike("c"), underline("d")), "**a**·*b*~~c~~·__d__"],
  [text("a", italic(" b "), spoiler("c|")), "a *b* ||c\\|·||"],
  [text(bold(code("a**b")), " ", code("`c``d"), " ", italic(code("*"))), "**`a*·*b`** ``·`c`·`d`` _`*`_"],
  [codeblock("a``b```c"), "```\na``b``·`c\n```"],
  [spoiler(codeblock("a||b", "js")), "||```js\na|·|b\n```||"],
  [text(link(`${ADDRESS}(e f)`, "a_b"), "](g)"), `[a_b](${ADDRESS}%28e%20f%29)\\]\\(g)`],
  [
    text(link(ADDRESS, "a*b"), " ", link(ADDRESS, "😀"), " ", link("tel:1", "c")),
    `a\\*b (${ADDRESS}) 😀 (${ADDRESS}) c (tel:1)`,
  ],
  [heading(1, "Learn C# "), "# Learn C#·"],
  [text(link(ADDRESS, "😀"), "です (", ADDRESS, ")."), `😀 (<${ADDRESS}>)です (${ADDRESS}).`],
  [text(link(ADDRESS), "。次"), `<${ADDRESS}>。次`],
  [text(heading(3, "a\nb"), heading(4, "c")), "### a\n### b\n\n**c**"],
  [
    list([quote("a", quote("b")), text("c\nd", list(["e"], { ordered: true }))]),
    "> - a\n> \n>   b\n- c\n  d\n  1. e",
  ],
]);

spells("telegram", [
  [
    text("\"'&", underline("a"), spoiler(code("b")), link(ADDRESS, code("c"))),
    `"'&amp;<u>a</u><tg-spoiler>b</tg-spoiler><a href="${ADDRESS}">c</a>`,
  ],
  [text("a\tb\u2028a\u030a\ud83d\r\n\0c"), "a   b\nå\ufffd\nc"],
  [list([codeblock("a\nb", "c++")]), '• \n<pre><code class="language-c++">a\nb</code></pre>'],
  [link("tg://resolve?domain=a", "b"), '<a href="tg://resolve?domain=a">b</a>'],
  ...[
    "tel:1",
    "mailto:a@b.c",
    "http://localhost",
    "http://a.b:0",
    "README.md",
    "tg://user?id=1",
    "TG:user?id=1",
  ].map((url) => [link(url, "a"), `a (${url})`]),
]);

spells("telegram-markdown", [
  [text(underline(italic("a")), bold(bold("b."))), "__**_a_**__*b\\.*"],
  [
    quote(bold("a\nb"), codeblock("c\n`\\", "js"), code("d\ne")),
    ">*a\n>b*\n>\n>```js\nc\n\\`\\\\```\n>\n>`d\ne`",
  ],
  [link(`${ADDRESS})`, "a]"), `[a\\]](${ADDRESS}\\))`],
]);

spells("slack", [
  [
    text("a_b_c 2 * 3 * 4 ~5 ~6 a@b.c 12:30:45 ", `${ADDRESS}_e_`),
    `a_b_c 2 * 3 * 4 ~5 ~6 a@b.c 12:30:45 ${ADDRESS}_e_`,
  ],
  [text("*a* :smile: @ada\n> b"), "·*·a·*· :·smile: @·ada\n·&gt; b"],
  [text("a", bold("b \nc"), "d", code("<@here>")), "a·*b* \n*c*·d·`&lt;@·here&gt;`"],
  [heading(1, bold("a"), underline("b")), "*ab*"],
  [link(`${ADDRESS}|&`, bold("a"), " b"), `*<${ADDRESS}%7C&amp;|a>*<${ADDRESS}%7C&amp;| b>`],
  [text(link("!channel", "a"), " ", spoiler("b")), "a (!channel) [spoiler: b]"],
  [text(codeblock("```", "js"), quote(codeblock("a\nb"))), "```\n``·`\n```\n\n>`a`\n>`b`"],
]);

spells("html", [
  [text("a\nb", color("#ff0000", "c")), 'a<br>b<span style="color:#ff0000">c</span>'],
  [mark.join(["a", "b"], "\n\n"), "<p>a</p>\n<p>b</p>"],
  [fromMarkdown("3. a\n   - b"), '<ol start="3">\n<li>a\n<ul>\n<li>b</li>\n</ul></li>\n</ol>'],
  [text(link('/a"b', "c"), link(" java\tscript:x", "d")), '<a href="/a&quot;b">c</a>d (java\tscript:x)'],
  [
    fromMarkdown("![a](data:b) ||![c](d)||"),
    'a (data:b) <a href="d"><span class="spoiler" style="background:currentColor">c</span></a>',
  ],
]);

spells("commonmark", [
  [text("a ", bold("b"), ": c\nd!", link("e(f", "g")), "a **b**: c\\\nd\\![g](e\\(f)"],
  [text("a", italic("b"), "c", bold("d."), "e"), "a*b*c**d.**&#101;"],
  [spoiler(codeblock("\na\n")), "||`a`||"],
  [spoiler(mark.table([{ a: "" }], { title: "b" })), "||b||\n\n| \\|\\|a\\|\\| |\n| --- |\n|  |"],
  [text(list(["a"]), list(["", "b"])), "- a\n\n+ &#32;\n+ b"],
  [fromMarkdown("1. a\n   - [x] b\n\n---\n~~~\n```\n~~~"), "1. a\n   - [x] b\n\n***\n\n````\n```\n````"],
]);

describe("terminal", () => {
  const onTerminal = (columns) => vi.stubGlobal("process", { ...process, stdout: { isTTY: true, columns } });
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.unstubAllEnvs();
  });

  spells(
    "terminal",
    [
      [color("redBright", "a", color("#010203", "b")), "\x1b[91ma\x1b[39m\x1b[38;2;1;2;3mb\x1b[39m"],
      [link(`${ADDRESS}é\x1b`, "a\x1b[2J"), `\x1b]8;;${ADDRESS}%C3%A9\x1b\\a[2J\x1b]8;;\x1b\\`],
      [codeblock("if a:\n    call(b,  日本)\n\n\tc"), "if a:\n    call(b\n,  日本)\n\n        c"],
      [quote(list([bold("one two")])), "│ • \x1b[1mone\x1b[22m\n│   \x1b[1mtwo\x1b[22m"],
    ],
    { colors: true, width: 10 },
  );

  test("without colours, it has no escapes and shows addresses", () => {
    expect(bold(link(ADDRESS, "a")).render("terminal", { colors: false })).toBe(`a (${ADDRESS})`);
  });

  test.each([
    [{}, true],
    [{ NO_COLOR: "1" }, false],
    [{ TERM: "dumb" }, false],
    [{ FORCE_COLOR: "0" }, false],
    [{ FORCE_COLOR: "1", NO_COLOR: "1" }, true],
  ])("on a terminal with %j, colours are %s", (env, hasColors) => {
    for (const name of ["NO_COLOR", "FORCE_COLOR", "TERM"]) vi.stubEnv(name, env[name]);
    onTerminal(3);
    expect(text(bold("a"), " bb").render("terminal")).toBe(hasColors ? "\x1b[1ma\x1b[22m\nbb" : "a\nbb");
  });
});

test("a dialect with only a name and text loses nothing", () => {
  const message = fromMarkdown(`# a\n\n> [b](${ADDRESS}) ||\`c\`||\n\n1. d\n\n---\n\n|e|\n|-|\n|f|`);
  const loud = { name: "loud", text: (text) => text.toUpperCase() };
  expect(message.render(loud)).toBe("A\n\n> B (HTTPS://A.BC/D) [SPOILER: C]\n\n1. D\n\n———\n\nE\n-\nF");
});

test.each(["\u200b", "\u00ad", "\u2800", "\u3164", "\ufe0f"])(
  "a paragraph of only %j is kept",
  (invisible) => {
    expect(String(text(invisible))).toBe(invisible);
    expect(fromMarkdown(`a\n\n${invisible}\n\nb`).render("discord")).toBe(`a\n\n${invisible}\n\nb`);
    // A service would refuse it as a whole message.
    expect(bold(invisible).render("telegram")).toBe("");
  },
);

describe("a dialect of one's own", () => {
  const own = { name: "own", text: String };
  const message = fromMarkdown(`# a\n\n**[b](${ADDRESS})**`);

  test.each([
    [{ text: undefined }, /the dialect's text to be a function/],
    [{ bold: "*" }, /the dialect's bold to be marks such as/],
    [{ bold: (text) => `*${text}*` }, /the dialect's bold to be marks such as/],
    [{ text: () => undefined }, /the result of the dialect's text to be a string/],
    [{ link: () => "<a>" }, /the result of the dialect's link to be marks/],
    [{ adapt: () => undefined }, /the result of the dialect's adapt/],
    [{ fullness: () => undefined }, /the result of the dialect's fullness to be a number/],
  ])("is told of a slip in %o", (slip, words) => {
    expect(() => message.pages({ ...own, ...slip }, { limit: 99 })).toThrow(words);
  });

  test("is warned of a misspelt member", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    message.render({ ...own, codeBlock: String });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('"codeblock"'));
    warn.mockRestore();
  });

  test("may be an instance of a class", () => {
    class Stars {
      #star = "*";
      name = "stars";
      text(text) {
        return text + this.#star;
      }
    }
    expect(text("a").render(new Stars())).toBe("a*");
  });

  test("may have images and no links", () => {
    const image = (description, url) => `{${description}|${url}}`;
    expect(fromMarkdown(`![a](${ADDRESS})`).render({ ...own, image })).toBe(`{a|${ADDRESS}}`);
  });
});
