import type { Dialect, DialectPiece, DialectPlace } from "../model/dialect.js";
import { prefixLines, taskBox, textMarker } from "../model/markers.js";
import { type MarkupSpan, textOf } from "../model/span.js";
import { hasStyle, type MarkupStyle, withoutStyle } from "../model/style.js";
import { percentEncode } from "../spans/address.js";
import { around, backslash, breakFences, joinWith, tightlyAround, ZERO_WIDTH_SPACE } from "./marks.js";

/** A colon may open an emoji's name, as in `:tada:` or `:+1:`. Only two names are numbers, so 12:30:45 has none. */
const MARKS = /[\\*_~`|[\]<]|\((?<=\]\()|:(?=(?:\d?[a-z][\w+-]*|[+-]1|100|1234):)/g;
/** A line up to the mark of a heading, small text, an item or a quote. That of an ordered item is its dot. */
const LINE_MARKS = /(?:^|\n)[^\S\n]*(?:(?=(?:#+|-#?|>+)(?!\S))|\d+(?=\.(?!\S)))/g;
const MENTIONS = /@(?:(?=everyone|here)|(?<=<@)(?=[!&]?\d))/g;
/**
 * To Discord an address runs to white space or `<`, and takes backslashes with it. To a reader it also ends at the
 * punctuation of Chinese and Japanese, and at the bracket around it, where a word follows with no space.
 */
const BARE_ADDRESS =
  /((?<=\()https?:\/\/[^\s<()]*(?:\([^\s<()]*\)[^\s<()]*)?(?=\)[.,:;"']*[^\s<.,:;"')\]])|https?:\/\/[^\s<、。，：；！？（）「」]*)/;
const ADDRESS_PROPER = /^https?:\/\/.+[^.,:;"')\]]/;
/** Escapes are off in a label. An emoji or an address there breaks the link. */
const UNFIT_FOR_LABEL =
  /[\\*~`|[\]<\n]|(?<![^\W_])_|_(?![^\W_])|:\/\/|www\.|:[a-z][\w+-]*:|\p{Extended_Pictographic}|\p{RI}|\u20e3/u;

/** What ends a style, even from inside code or an address, where nothing can be escaped. */
const ENDS: Partial<Record<MarkupStyle["type"], string>> = {
  bold: "*",
  underline: "_",
  strike: "~",
  spoiler: "|",
};
/** One `*` in code would end `*italic*`, so that code takes `_`. */
const UNDERSCORE_ITALIC: MarkupStyle = { type: "italic" };

/** Discord's Markdown. */
export const DISCORD: Dialect = {
  name: "discord",
  limit: 2000,
  text,
  code,
  bold: /* @__PURE__ */ tightlyAround("**"),
  italic: /* @__PURE__ */ tightlyAround("*"),
  underline: /* @__PURE__ */ around("__"),
  strike: /* @__PURE__ */ tightlyAround("~~"),
  spoiler: /* @__PURE__ */ around("||"),
  link: ({ url }) => ({ open: "[", close: `](${encodeAddress(url)})` }),
  canLink: (url, label) =>
    /^https?:\/\/[^/]/i.test(url) &&
    !UNFIT_FOR_LABEL.test(textOf(label)) &&
    !label.some(({ text }) => /^_|_$/.test(text)),
  adapt,
  join: (pieces) => joinWith(pieces.map(withUnderscores), separator),
  heading,
  headingLevels: 3,
  codeblock: fence,
  hiddenCodeblock: (text, language) => `||${fence(breakPairs(text, "|"), language)}||`,
  quote: (source) => prefixLines("> ", source),
  marker: (item) => (item.number === undefined ? `- ${taskBox(item)}` : textMarker(item)),
};

function adapt(span: MarkupSpan): MarkupSpan {
  if (span.type !== "code") return span;
  if (!span.text.includes("*") || !hasStyle(span.styles, "italic")) return span;
  const styles = withoutStyle(span.styles, "italic");
  return { ...span, styles: span.text.includes("_") ? styles : [...styles, UNDERSCORE_ITALIC] };
}

function withUnderscores(piece: DialectPiece): DialectPiece {
  return piece.type !== "code" && piece.styles.at(-1) === UNDERSCORE_ITALIC
    ? { ...piece, source: "_" }
    : piece;
}

function text(given: string, place: DialectPlace): string {
  const shown = disarm(given);
  if (hasStyle(place.styles, "link")) return guardLines(shown, place, ZERO_WIDTH_SPACE);
  const parts = shown.split(BARE_ADDRESS);
  const written = parts.map((part, index) => {
    if (index % 2 === 0) return backslash(part, MARKS);
    const after = parts[index + 1] as string;
    const isLast = after === "" && index + 2 === parts.length;
    return address(part, place.styles, isLast ? touches(place.next) : !/^\s/.test(after));
  });
  return guardLines(written.join(""), place, "\\");
}

/** Puts `guard` before each mark that opens a line. */
function guardLines(source: string, { startsLine }: DialectPlace, guard: string): string {
  const first = startsLine ? 0 : source.indexOf("\n");
  return first < 0 ? source : source.slice(0, first) + source.slice(first).replace(LINE_MARKS, "$&" + guard);
}

/** Whether an address just before this piece would run on into it. A style is read before what is in it. */
function touches(next: DialectPiece | undefined): boolean {
  return next !== undefined && next.type !== "close";
}

/**
 * An address in text is left as it is, and `<>` end it where more would run into it. One that would end a style
 * around it is escaped from its colon on: it shows exactly, but is no link.
 */
function address(run: string, styles: readonly MarkupStyle[], isTouched: boolean): string {
  const proper = ADDRESS_PROPER.exec(run)?.[0];
  const isSafe =
    proper !== undefined && !/\\|\]\(|```/.test(run) && !styles.some((style) => endsStyle(run, style));
  if (isSafe && !isTouched) return run;
  if (isSafe && !run.includes(">")) return `<${proper}>` + backslash(run.slice(proper.length), MARKS);
  return backslash(run, MARKS).replaceAll("://", ":\\//");
}

function endsStyle(run: string, { type }: MarkupStyle): boolean {
  const mark = ENDS[type];
  if (mark === undefined) return type === "italic" && run.includes("*");
  // Next to italic, one star is enough to be misread.
  return mark === "*" ? run.includes(mark) : run.includes(mark + mark) || run.endsWith(mark);
}

function code(text: string, { styles }: DialectPlace): string {
  let content = verbatim(text);
  for (const { type } of styles) content = breakPairs(content, ENDS[type]);
  if (!content.includes("`")) return "`" + content + "`";
  return "``" + breakPairs(content, "`").replace(/^(?= *`)|$(?<=` *)/g, ZERO_WIDTH_SPACE) + "``";
}

/** Discord takes any `#` at the end for a closing mark, as in `# Learn C#`, before it reads escapes. */
function heading(source: string, level: number): string {
  const title = source.trim();
  return `${"#".repeat(level)} ${title}${title.endsWith("#") ? ZERO_WIDTH_SPACE : ""}`;
}

/** The opening line always ends, or a lone first word would be taken for the language. */
function fence(text: string, language: string): string {
  return "```" + language + "\n" + breakFences(verbatim(text)) + "\n```";
}

/** Before any `[` of its own, `](` would finish the label of an earlier link, and give it a new address. */
function verbatim(text: string): string {
  return disarm(text).replace(/^[^[]+/, (start) => start.replaceAll("](", `]${ZERO_WIDTH_SPACE}(`));
}

function breakPairs(text: string, mark: string | undefined): string {
  if (mark === undefined || !text.includes(mark + mark)) return text;
  return text.replace(new RegExp(`\\${mark}(?=\\${mark})`, "g"), mark + ZERO_WIDTH_SPACE);
}

function disarm(text: string): string {
  return text.includes("@") ? text.replace(MENTIONS, "@" + ZERO_WIDTH_SPACE) : text;
}

function encodeAddress(url: string): string {
  return percentEncode(url, /[()[\]<>\\*|`"]|_(?=_)|~(?=~)|@(?=everyone|here)/g);
}

function separator(left: DialectPiece, right: DialectPiece): string {
  return runsTogether(left, right) ? ZERO_WIDTH_SPACE : "";
}

function runsTogether(left: DialectPiece, right: DialectPiece): boolean {
  const [last, first = ""] = [left.source.at(-1), right.source[0]];
  if (left.type === "open") return last === "_" && first === "_";
  if (left.type === "close") {
    // `_italic_` does not end inside a word, nor `~~strike~~` before an underscore.
    if (left.source === "_" && /\w/.test(first)) return true;
    return right.type === "open" && (last === first || (last === "~" && first === "_"));
  }
  // An escaped mark can still help to close a spoiler or a strike, or to open a fence.
  if (last !== first) return false;
  return right.type === "close" ? last === "|" || last === "~" : right.source.startsWith("``");
}
