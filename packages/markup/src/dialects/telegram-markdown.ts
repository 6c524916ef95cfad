import type { Dialect, DialectPiece } from "../model/dialect.js";
import { around, backslash, joinWith } from "./marks.js";
import {
  adaptForTelegram,
  keepCharacters,
  Tally,
  TELEGRAM_LIMIT,
  telegramCanLink,
} from "./telegram-rules.js";

const RESERVED = /[_*[\]()~`>#+\-=|{}.!\\]/g;
/** An escape, a whole fence, span of code or address, or one mark. */
const TOKENS = /\\.|(```|`)[^`\\]*(?:\\.[^`\\]*)*\1|\]\([^)\\]*(?:\\.[^)\\]*)*\)|__|\|\||[*_~[>\n]/gs;
const STYLE_MARKS = ["*", "_", "__", "~", "||"];
/** Bold with nothing in it, which shows as nothing. */
const SEPARATOR = "**";

/** The Bot API's MarkdownV2. */
export const TELEGRAM_MARKDOWN: Dialect = {
  name: "telegram-markdown",
  limit: TELEGRAM_LIMIT,
  fullness,
  text: (text) => backslash(keepCharacters(text), RESERVED),
  code: (text) => "`" + escapeCode(text) + "`",
  bold: /* @__PURE__ */ around("*"),
  italic: /* @__PURE__ */ around("_"),
  underline: /* @__PURE__ */ around("__"),
  strike: /* @__PURE__ */ around("~"),
  spoiler: /* @__PURE__ */ around("||"),
  link: ({ url }) => ({ open: "[", close: `](${backslash(url, /[)\\]/g)})` }),
  canLink: telegramCanLink,
  adapt: adaptForTelegram,
  join: (pieces) => joinWith(pieces, separator),
  // A line end before the closing fence would be content.
  codeblock: (text, language) => "```" + language + "\n" + escapeCode(text) + "```",
  quote,
};

function escapeCode(text: string): string {
  return backslash(keepCharacters(text), /[`\\]/g);
}

/** `__` is read first, so the marks of italic and underline must not touch. */
function separator(left: DialectPiece, right: DialectPiece): string {
  return left.type !== "text" && left.source.endsWith("_") && right.source.startsWith("_") ? SEPARATOR : "";
}

/** `>` opens each line, but not inside code, where it would show. */
function quote(source: string): string {
  return ">" + source.replace(TOKENS, (token) => (token === "\n" ? "\n>" : token));
}

function fullness(page: string, limit: number): number {
  const tally = new Tally(page);
  const open: string[] = [];
  let isInQuote = false;
  for (const { 0: token, index } of page.matchAll(TOKENS)) {
    tally.hide(token.length - shownLength(token));
    if (token === "[") tally.addLink();
    else if (token.startsWith("`")) tally.addEntity();
    else if (token === "\n") isInQuote &&= page[index + 1] === ">";
    else if (token === ">" && !isInQuote) {
      tally.addEntity();
      isInQuote = true;
    } else if (token === open.at(-1)) {
      open.pop();
      tally.closeStyle();
    } else if (STYLE_MARKS.includes(token)) {
      open.push(token);
      tally.openStyle();
    }
  }
  return tally.fullness(limit);
}

function shownLength(token: string): number {
  if (token.startsWith("`")) return token.replace(/^```.*\n|\\(.)|`/g, "$1").length;
  return token === "\n" || token.startsWith("\\") ? 1 : 0;
}
