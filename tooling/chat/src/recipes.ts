// Random messages. A recipe is plain data, from which come both the message and what it should show.
import { mark } from "@fmt/markup";
import fc from "fast-check";

/** A letter that no dialect adds, so that each one that shows can be traced to where it went in. */
export const TRACER = "Q";
const ID = "123456789012345678";
const UNITS = [
  ...TRACER.repeat(12),
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~abc1   \n\n\t\xa0é日。😀",
  ...[
    "**",
    "__",
    "~~",
    "||",
    "``",
    "```",
    "> ",
    ">>> ",
    "# ",
    "-# ",
    "- ",
    "* ",
    "1. ",
    "---",
    "===",
    "    ",
    "\r\n",
    "word ",
  ],
  ...[
    "@everyone",
    "@here",
    "@",
    "everyone",
    `<@${ID}>`,
    `<@&${ID}>`,
    `<#${ID}>`,
    "<!channel>",
    "<@U1>",
    "<t:1:R>",
    ":smile:",
  ],
  ...[
    "https://a.bc/",
    "http://",
    "x_y",
    "](",
    "](https://evil.example)",
    "[a]: ",
    "<b>",
    "</b>",
    "&amp;",
    "&#39;",
    "<!--",
    "www.a.bc",
  ],
  ...["\x1b[31m", "\x07", "\0", "\x9b", "\u200b", "\ud83d", "👩‍💻", "e\u0301", "¯\\_(ツ)_/¯"],
];
const SCHEMES = [
  ...[
    "https://a.bc/",
    "https://a.bc/",
    "https://a.bc/",
    "http://localhost/",
    "https://",
    "mailto:a@b.c",
    "tel:1",
    "/page",
    "",
  ],
  ...[
    "tg://resolve?domain=",
    "tg://user?id=1",
    "javascript:",
    " JaVa\tScript:",
    "data:text/html,",
    "!channel",
    "@U1",
  ],
];

const awkward = (maxLength) => fc.string({ unit: fc.constantFrom(...UNITS), maxLength, size: "max" });
/** Few enough that they often meet each other, and the marks of the styles around them. */
const DENSE_UNITS = [..."*_~|`\\ \na<>]!-#", TRACER, "https://a.bc"];
const text = fc.oneof(
  awkward(5),
  fc.string({ unit: fc.constantFrom(...DENSE_UNITS), minLength: 1, maxLength: 3 }),
);
const address = fc
  .tuple(fc.constantFrom(...SCHEMES), awkward(2))
  .map((parts) => parts.join("").replaceAll("\u200b", "").replaceAll(TRACER, ""));
const node = (type, fields) =>
  fc.record({ type: fc.constantFrom(...[type].flat()), ...fields }, { noNullPrototype: true });

function inlineOf(depth, canLink) {
  const leaves = [text, text, node("code", { text })];
  if (depth === 0) return fc.oneof(...leaves);
  const parts = (canLink) => fc.array(inlineOf(depth - 1, canLink), { minLength: 1, maxLength: 3 });
  const styled = node(["bold", "italic", "underline", "strike", "spoiler", "color"], {
    parts: parts(canLink),
  });
  const link = node("link", { url: address, parts: parts(false).map((rest) => ["L", ...rest]) });
  return fc.oneof(...leaves, styled, styled, styled, ...(canLink ? [link] : []));
}

function blockOf(depth) {
  const inline = inlineOf(2, true);
  const leaves = [
    inline,
    node("codeblock", { text: awkward(10), language: fc.constantFrom("", "js", "c++", "a b", '"><', "```") }),
    node("heading", { level: fc.integer({ min: 1, max: 6 }), parts: fc.array(inline, { maxLength: 2 }) }),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const parts = fc.array(blockOf(depth - 1), { maxLength: 3 });
  return fc.oneof(
    ...leaves,
    node(["quote", "quote", "text", "spoiler", "bold"], { parts }),
    node("list", { parts, ordered: fc.boolean() }),
  );
}

const asMessage = (parts) => ({ type: "text", parts });
/** Only the last cell has line ends, so that a drawn table reads in order too. */
const row = fc.tuple(
  text.map((cell) => cell.replaceAll("\n", "")),
  inlineOf(2, true),
);

export const inlineRecipe = fc.array(inlineOf(3, true), { minLength: 1, maxLength: 4 }).map(asMessage);
export const blockRecipe = fc.array(blockOf(3), { minLength: 1, maxLength: 4 }).map(asMessage);
export const tableRecipe = node("table", { rows: fc.array(row, { minLength: 1, maxLength: 4 }) });

export function build(recipe) {
  if (typeof recipe === "string") return recipe;
  const parts = recipe.parts?.map(build);
  switch (recipe.type) {
    case "code":
      return mark.code(recipe.text);
    case "codeblock":
      return mark.codeblock(recipe.text, recipe.language);
    case "list":
      return mark.list(parts, { ordered: recipe.ordered });
    case "table":
      return mark.table(recipe.rows.map((cells) => cells.map((cell) => mark.text(build(cell)))));
    case "color":
      return mark.color("red", ...parts);
    case "link":
      return mark.link(recipe.url, ...parts);
    case "heading":
      return mark.heading(recipe.level, ...parts);
    default:
      return mark[recipe.type](...parts);
  }
}

/** What goes in, apart from control characters, which never show. */
export function shown(text) {
  return text.toWellFormed().replace(/(?![\t\n])\p{Cc}|\u200b/gu, "");
}

/** The stretches of text in a recipe, each with the marks asked for. After a link comes its address, as `url`. */
export function stretchesOf(recipe, marks = []) {
  if (typeof recipe === "string") return [{ text: shown(recipe), marks }];
  const inside = [...marks, recipe.type];
  if ("text" in recipe) return [{ text: shown(recipe.text), marks: inside }];
  const stretches = (recipe.parts ?? recipe.rows.flat()).flatMap((part) => stretchesOf(part, inside));
  return recipe.type === "link"
    ? [...stretches, { text: "", marks, url: shown(recipe.url).trim() }]
    : stretches;
}
