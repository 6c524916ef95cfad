import { isRaw, str, textWidth } from "@fmt/core/internal";
import { escapeHtml, escapeMarkdown, stripAnsi } from "@fmt/text";
import { OpenStyles, showUnsafeControls, wrapLines } from "@fmt/text/internal";

/** A value as text that is safe inside one kind of border. */
export interface Cell {
  readonly text: string;
  /** The columns of its widest line. */
  readonly width: number;
  /** Its lines, if it has more than one. */
  readonly lines: readonly Cell[] | undefined;
}

export const EMPTY: Cell = { text: "", width: 0, lines: undefined };

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\x1f\x7f-\x9f]/;
const LINE_END = /\r?\n/;
const LAYOUT = /[\t\n]/;

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** A number is ASCII, and means nothing in any markup. */
function numberCell(value: number | bigint): Cell {
  const text = str(value);
  return { text, width: text.length, lines: undefined };
}

function oneLine(text: string): Cell {
  return { text, width: textWidth(text), lines: undefined };
}

/** A line of nothing but colours must count as empty, or padding would be left before it. */
function styledLine(text: string): Cell {
  const line = oneLine(text);
  return line.width === 0 && stripAnsi(text) === "" ? EMPTY : line;
}

/** The lines of safe text, wrapped to `width`. Each closes its own colours and links. */
export function linesOf(text: string, width: number): Cell[] {
  return wrapLines(text, width).map(styledLine);
}

/** Keeps colours and links, expands tabs, and shows every other control character. */
export function terminalCell(value: unknown): Cell {
  if (isNumber(value)) return numberCell(value);
  const source = str(value);
  if (!CONTROL.test(source)) return oneLine(source);
  const text = showUnsafeControls(source);
  if (!LAYOUT.test(text)) return styledLine(new OpenStyles().isolate(text));
  const lines = linesOf(text, Infinity);
  if (lines.length === 1) return lines[0] as Cell;
  return { text, width: lines.reduce((widest, line) => Math.max(widest, line.width), 0), lines };
}

export function markdownCell(value: unknown): Cell {
  if (isNumber(value)) return numberCell(value);
  return oneLine(isRaw(value) ? confine(String(value)) : toMarkup(str(value), escapeMarkdown));
}

/** HTML is not padded, so its cells need no width. */
export function htmlCell(value: unknown): Cell {
  if (isNumber(value)) return numberCell(value);
  const text = isRaw(value) ? String(value) : toMarkup(str(value), escapeHtml);
  return { text, width: 0, lines: undefined };
}

/** Escaped text on one line. Colours and links mean nothing in markup, so only their text stays. */
function toMarkup(text: string, escapeLine: (line: string) => string): string {
  if (!CONTROL.test(text)) return escapeLine(text);
  const lines = stripAnsi(showUnsafeControls(text)).split(LINE_END);
  return lines.map(escapeLine).join("<br>").replaceAll("\t", "&#9;");
}

/** Raw Markdown keeps its markup, but must not end its cell or its row. */
function confine(markup: string): string {
  return markup.replace(/\\.|\|/g, (match) => (match === "|" ? "\\|" : match)).replace(/\r\n?|\n/g, "<br>");
}
