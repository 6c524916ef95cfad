import type { Dialect, DialectPiece, DialectPlace } from "../model/dialect.js";
import { prefixLines } from "../model/markers.js";
import { asText, byLine, type MarkupSpan } from "../model/span.js";
import { hasStyle, onlyStyle, withInnermost } from "../model/style.js";
import { percentEncode } from "../spans/address.js";
import { breakFences, escapeAngles, joinWith, tightlyAround, ZERO_WIDTH_SPACE } from "./marks.js";

const BROADCASTS = /@(?=here|channel|everyone|group)/gi;
/**
 * An address, which is left whole, or the first character of what Slack would turn into a mention or an emoji. The
 * minutes of 12:30:45 are no emoji.
 */
const TOKEN_STARTS = /(https?:\/\/\S+)|(?<![\p{L}\p{N}])@(?=[\p{L}\p{N}])|:(?=[\w+-]+:)(?<!\d:(?=\d+:))/gu;
const MARKS = /(https?:\/\/\S+)|[*_~`]/g;
const WORD = /[\p{L}\p{N}]/u;
/** What can stand just outside a mark: white space, and ASCII punctuation that is no mark. */
const BOUNDARY = /[\s!-)+-/:-@[-^{-}\u200b]/;

/** Slack's mrkdwn. */
export const SLACK: Dialect = {
  name: "slack",
  limit: 3000,
  text,
  code: (text) => "`" + escapeVerbatim(text) + "`",
  bold: /* @__PURE__ */ tightlyAround("*"),
  italic: /* @__PURE__ */ tightlyAround("_"),
  strike: /* @__PURE__ */ tightlyAround("~"),
  link: ({ url }) => ({
    open: `<${escapeAngles(percentEncode(url, /[|`]|@(?=here|channel|everyone)/g))}|`,
    close: ">",
  }),
  adapt,
  join,
  codeblock(text, _language, { containers }) {
    const code = breakFences(escapeVerbatim(text));
    // The `>` before the later lines of a fence might show, and without it they might leave the quote.
    return containers.length > 0 && !text.includes("`")
      ? code.replace(/^.*\S.*$/gm, "`$&`")
      : "```\n" + code + "\n```";
  },
  quote: (source) => prefixLines(">", source),
};

/** A style holds one line, and goes around a link. Code cannot hold a backtick, or stand in a label. */
function adapt(given: MarkupSpan): MarkupSpan[] {
  const span = { ...given, styles: withInnermost(given.styles, "link") };
  const isLinked = hasStyle(span.styles, "link");
  return byLine(span, onlyStyle(span.styles, "spoiler")).map((line) =>
    line.type === "code" && (isLinked || /`|^\s*$/.test(line.text)) ? asText(line) : line,
  );
}

function text(text: string, { startsLine }: DialectPlace): string {
  const disarmed = text.replace(TOKEN_STARTS, (start, address) => address ?? start + ZERO_WIDTH_SPACE);
  const source = escapeVerbatim(disarmed);
  // `&gt;` at the start of a line would still quote.
  return source.replace(startsLine ? /(?:^|\n) *(?=&gt;)/g : /\n *(?=&gt;)/g, "$&" + ZERO_WIDTH_SPACE);
}

/** What all content needs, in code too. */
function escapeVerbatim(text: string): string {
  return escapeAngles(text.replace(BROADCASTS, "@" + ZERO_WIDTH_SPACE));
}

/** A mark in text has no escape, and is set apart only where it could find a partner. */
function join(pieces: readonly DialectPiece[]): string {
  const lines = joinWith(pieces, () => "").split("\n");
  const paired = [..."*_~`"].filter((mark) => lines.some((line) => hasPair(line, mark)));
  const guarded = pieces.map((piece) =>
    piece.type === "text" && paired.length > 0 ? { ...piece, source: guardMarks(piece, paired) } : piece,
  );
  return joinWith(guarded, separator);
}

/** Whether a mark stands twice on a line, and not only at the starts of words, as in `~5 or ~10`. */
function hasPair(line: string, mark: string): boolean {
  const between = line.split(mark).slice(1, -1);
  return between.some((text) => mark === "`" || !text.endsWith(" "));
}

function guardMarks({ source, styles }: DialectPiece, paired: readonly string[]): string {
  const enclosing = styles.map(({ type }) =>
    type === "link" || type === "color" ? undefined : SLACK[type]?.open,
  );
  return source.replace(MARKS, (mark, address, index: number) => {
    if (address || !paired.includes(mark)) return mark;
    const sides = [source[index - 1] ?? "", source[index + 1] ?? ""];
    // Inside a word or between spaces it is no mark, and U+200B would only give it the boundary that it lacks.
    const isInert = sides.every((side) => WORD.test(side)) || sides.every((side) => side === " ");
    return isInert && mark !== "`" && !enclosing.includes(mark)
      ? mark
      : ZERO_WIDTH_SPACE + mark + ZERO_WIDTH_SPACE;
  });
}

/** A style, and code too, needs a word boundary just outside it. */
function separator(left: DialectPiece, right: DialectPiece): string {
  const opens = right.type === "code" || (right.type === "open" && !right.source.startsWith("<"));
  const closes = left.type === "code" || (left.type === "close" && left.source !== ">");
  const lacksBoundary =
    (opens && left.type !== "open" && !BOUNDARY.test(left.source.at(-1) ?? "")) ||
    (closes && right.type !== "close" && !BOUNDARY.test(right.source[0] ?? ""));
  return lacksBoundary ? ZERO_WIDTH_SPACE : "";
}
