// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { isRaw, str, textWidth } from "@fmt/core/internal";
import { escapeHtml, escapeMarkdown, stripAnsi } from "@fmt/text";
import { showUnsafeControls, wrapLines } from "@fmt/text/internal";

/** A value as text that is safe inside one kind of border. */
export interface Cell {
  readonly text: string;
  /** The columns of its widest line. */
  readonly width: number;
  /** Its lines, if it has more than one. */
  readonly lines: readonly Cell[] | undefined;
}

type Rewrite = (text: string) => string;

export const EMPTY: Cell = { text: "", width: 0, lines: undefined };

const CONTROL = /[\0-\x1f\x7f-\x9f]/;
const LINE_END = /\r?\n/;
const PRINTABLE_ASCII = /^[ -~]*$/;
/** Most cells are words, names and paths like these, which need no escape in any markup. */
const INERT = /^[A-Za-z][ ,\-/\dA-Za-z]*(?:(?<![Ww])\.[ ,\-/\dA-Za-z]*)?(?<! )$/;
/** Text in a colour that ends after it, as colouring libraries write it. */
const CLOSED_COLOUR =
  /\x1b\[[39][0-7]m[^\0-\x1f\x7f-\x9f]+\x1b\[39m|\x1b\[[\d;]*m[^\0-\x1f\x7f-\x9f]+\x1b\[0m/g;

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

function asciiCell(text: string): Cell {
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
  const text = str(value);
  if (isNumber(value) || PRINTABLE_ASCII.test(text)) return asciiCell(text);
  const isSafe = !CONTROL.test(text) || !CONTROL.test(text.replace(CLOSED_COLOUR, ""));
  return isSafe ? oneLine(text) : controlledCell(text);
}

/** `terminalCell` for any text, with no shortcuts. */
export function controlledCell(source: string): Cell {
  const text = showUnsafeControls(source);
  const lines = linesOf(text, Infinity);
  if (lines.length === 1) return lines[0] as Cell;
  return { text, width: lines.reduce((widest, line) => Math.max(widest, line.width), 0), lines };
}

export function markdownCell(value: unknown): Cell {
  return markupCell(value, escapeMarkdown, confine);
}

export function htmlCell(value: unknown): Cell {
  return markupCell(value, escapeHtml, String);
}

function markupCell(value: unknown, escapeLine: Rewrite, keepRaw: Rewrite): Cell {
  const text = str(value);
  if (isRaw(value)) return oneLine(keepRaw(text));
  return isNumber(value) || INERT.test(text) ? asciiCell(text) : oneLine(toMarkup(text, escapeLine));
}

/** Escaped text on one line. Colours and links mean nothing in markup, so only their text stays. */
function toMarkup(text: string, escapeLine: Rewrite): string {
  if (!CONTROL.test(text)) return escapeLine(text);
  const lines = stripAnsi(showUnsafeControls(text)).split(LINE_END);
  return lines.map(escapeLine).join("<br>").replaceAll("\t", "&#9;");
}

/** Raw Markdown keeps its markup, but must not end its cell or its row. */
function confine(markup: string): string {
  return markup.replace(/\\.|\|/g, (match) => (match === "|" ? "\\|" : match)).replace(/\r\n?|\n/g, "<br>");
}
