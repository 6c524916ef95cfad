import { codeblock, escapeMarkdown, quote } from "@fmt/text";
import type {
  Dialect,
  DialectBlock,
  DialectItem,
  DialectLine,
  DialectPiece,
  DialectPlace,
  DialectTable,
} from "../model/dialect.js";
import { hang, itemIndent } from "../model/markers.js";
import { asText, byLine, type MarkupSpan } from "../model/span.js";
import { hasStyle } from "../model/style.js";
import { tightlyAround } from "./marks.js";

const LINE_BREAK = "\\\n";
const EMPHASIS = ["**", "_", "*", "~~"];
const PUNCTUATION = /[\p{P}\p{S}]/u;
/** What every parser takes for white space or punctuation. They differ over symbols, and beyond U+FFFF. */
const BOUNDARY = /^(?:[\t\n\p{Zs}!-/:-@[-`{-~]|(?![^\0-\uffff])\p{P})?$/u;
const DELIMITERS = { left: "---", center: ":-:", right: "--:" } as const;

/** CommonMark with GFM's tables, strikethrough and tasks. Its only HTML is `<br>`, for a line end in a cell. */
export const COMMONMARK: Dialect = {
  name: "commonmark",
  text,
  code: (text) => quote(text),
  image: (description, url, title) =>
    `![${escapeInside(description.replaceAll("\n", " "))}]${target(url, title)}`,
  bold: /* @__PURE__ */ tightlyAround("**"),
  // Never the mark of bold, so that the two can touch.
  italic: /* @__PURE__ */ tightlyAround("_"),
  strike: /* @__PURE__ */ tightlyAround("~~"),
  spoiler: /* @__PURE__ */ tightlyAround("||"),
  link: ({ url, title }) => ({ open: "[", close: `]${target(url, title)}` }),
  canLink: () => true,
  adapt,
  join,
  heading: (source, level) => `${"#".repeat(level)} ${source}`,
  codeblock: (text, language) => codeblock(text, language),
  table,
  rule: () => "***",
  quote: (source) =>
    source
      .split("\n")
      .map((line) => (line ? `> ${line}` : ">"))
      .join("\n"),
  list,
  gap,
};

function adapt(span: MarkupSpan, within: DialectLine): MarkupSpan | MarkupSpan[] {
  if (span.type !== "code") return span;
  // Parsers disagree on `\|` in a cell's code, and `]:` in a label's would make its line a definition.
  const isMisread =
    (within === "cell" && span.text.includes("\\|")) ||
    (span.text.includes("]:") && hasStyle(span.styles, "link"));
  return isMisread ? asText(span) : byLine(span, span.styles);
}

/** The ends of a line need more care than the middle, where `escapeMarkdown` is shown a letter on that side. */
function text(text: string, { startsLine, next }: DialectPlace): string {
  const lines = text.split("\n");
  const written = lines.map((line, index) => {
    const before = index === 0 && !startsLine ? "x" : "";
    const after = index === lines.length - 1 && next ? "x" : "";
    const escaped = escapeMarkdown(before + line + after);
    return escaped.slice(before.length, escaped.length - after.length);
  });
  const source = written.join(LINE_BREAK);
  return next?.source === "[" && source.endsWith("!") ? source.slice(0, -1) + "\\!" : source;
}

function escapeInside(text: string): string {
  return escapeMarkdown(`x${text}x`).slice(1, -1);
}

function target(url: string, title: string | undefined): string {
  const escape = (text: string, marks: RegExp): string =>
    text.replace(marks, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;");
  const address = escape(url.replaceAll("\\", "%5C").replaceAll("`", "%60"), /[()<>]/g);
  if (!title) return `(${address})`;
  return `(${address} "${escape(title, /["\\`]/g).replaceAll("\n", "&#10;")}")`;
}

/**
 * Emphasis with punctuation just inside it needs a boundary just outside, and `_` always does. A letter that stands
 * there is written as a reference, which is punctuation to a parser. That can change what is inside the next mark
 * out, so the marks are visited from the inside.
 */
function join(pieces: readonly DialectPiece[], within: DialectLine): string {
  const sources = pieces.map(({ source }) => source);
  useStarsInWords(pieces, sources);
  const isEmphasis = (index: number, type: string): boolean =>
    pieces[index]?.type === type && EMPHASIS.includes(sources[index] as string);
  const needsBoundary = (index: number, inner: string): boolean =>
    sources[index] === "_" || PUNCTUATION.test(inner);
  for (let index = pieces.length - 1; index > 0; index--) {
    if (!isEmphasis(index, "open") || !needsBoundary(index, firstOf(sources[index + 1]))) continue;
    const outer = lastOf(sources[index - 1]);
    if (!BOUNDARY.test(outer))
      sources[index - 1] = sources[index - 1]?.slice(0, -outer.length) + reference(outer);
  }
  for (let index = 1; index < pieces.length - 1; index++) {
    if (!isEmphasis(index, "close") || !needsBoundary(index, lastOf(sources[index - 1]))) continue;
    const outer = firstOf(sources[index + 1]);
    if (!BOUNDARY.test(outer))
      sources[index + 1] = reference(outer) + sources[index + 1]?.slice(outer.length);
  }
  return within === "cell" ? confineToCell(pieces, sources) : sources.join("");
}

/** `*` needs no boundary, so italic takes it beside a letter, unless it would touch the stars of bold. */
function useStarsInWords(pieces: readonly DialectPiece[], sources: string[]): void {
  let open = 0;
  for (const [close, { type, source }] of pieces.entries()) {
    if (source !== "_") continue;
    if (type === "open") open = close;
    if (
      type !== "close" ||
      (BOUNDARY.test(lastOf(sources[open - 1])) && BOUNDARY.test(firstOf(sources[close + 1])))
    )
      continue;
    if ([open - 1, open + 1, close - 1, close + 1].every((index) => sources[index] !== "**"))
      sources[open] = sources[close] = "*";
  }
}

function firstOf(source = ""): string {
  return [...source.slice(0, 2)][0] ?? "";
}

function lastOf(source = ""): string {
  return [...source.slice(-2)].at(-1) ?? "";
}

function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** A cell is one line, and ends at any `|`. Text has its own escaped already. */
function confineToCell(pieces: readonly DialectPiece[], sources: readonly string[]): string {
  return sources
    .map((source, index) =>
      pieces[index]?.type === "text"
        ? source.replaceAll(LINE_BREAK, "<br>")
        : source.replace(/(?<!\\)\|/g, "\\|"),
    )
    .join("");
}

/** A table must have a header, though that may be blank. */
function table({ title, aligns, header = aligns.map(() => ""), rows, footer }: DialectTable): string {
  const lines = [header, aligns.map((align) => DELIMITERS[align]), ...rows, ...(footer ? [footer] : [])];
  return (
    (title ? escapeMarkdown(title) + "\n\n" : "") +
    lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")
  );
}

/** Two lists in a row would be one, unless their markers differ. */
function list(items: readonly DialectItem[], { listsBefore }: { readonly listsBefore: number }): string {
  const [bullet, dot] = listsBefore % 2 ? ["+", ")"] : ["-", "."];
  const written = items.map((item) => {
    const marker = item.number === undefined ? bullet : item.number + dot;
    const box = item.checked === undefined ? "" : item.checked ? "[x] " : "[ ] ";
    // Bare markers in a row would be a rule, and one under a paragraph would make that a heading.
    return hang(`${marker} ${box}`, item.source || "&#32;", itemIndent(item));
  });
  return written.join(items[0]?.list.isLoose ? "\n\n" : "\n");
}

/** A blank line is always safe, but would make a tight list loose. */
function gap(lineEnds: number, before: DialectBlock, after: DialectBlock): string {
  const interrupts =
    after.type === "code" ||
    after.type === "quote" ||
    (after.type === "list" && /^(?:-|1\.) /.test(after.source));
  return lineEnds === 1 && after.isInItem && before.type === "paragraph" && interrupts ? "\n" : "\n\n";
}
