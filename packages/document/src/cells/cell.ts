// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { displayWidth } from "@fmt/core";
import { isRaw, str } from "@fmt/core/kit";
import { escapeHtml, escapeMarkdown, stripAnsi, wordWrap } from "@fmt/text";
import { showUnsafeControls } from "@fmt/text/kit";

/** What a cell held before it was formatted. */
export type CellKind = "text" | "number" | "empty";

/** A value as text that is safe inside one kind of border. */
export interface Cell {
  readonly text: string;
  /** The columns of its widest line. */
  readonly width: number;
  /** Its lines, if it has more than one. */
  readonly lines: readonly Cell[] | undefined;
  readonly kind: CellKind;
}

/** Makes a cell of what a column shows. `source` is what the row held, where a format has written it. */
export type CellMaker<Made = Cell> = (shown: unknown, kind: CellKind, source?: unknown) => Made;

type Rewrite = (text: string) => string;

export const EMPTY: Cell = { text: "", width: 0, lines: undefined, kind: "empty" };

const CONTROL = /[\0-\x1f\x7f-\x9f]/;
const LINE_END = /\r?\n/;
const PRINTABLE_ASCII = /^[ -~]*$/;
/** Most cells are words, names and paths like these, which need no escape in any markup. */
const INERT = /^[A-Za-z][ ,\-/\dA-Za-z]*(?:(?<![Ww])\.[ ,\-/\dA-Za-z]*)?(?<! )$/;
/** The same in any script: a letter, then letters, digits, symbols past ASCII, commas and hyphens, between spaces. */
const INERT_UNICODE = /^[A-Za-z\xa1-\uffff](?<!\s)[ ,\-/\dA-Za-z\xa0-\u2027\u202a-\uffff]*$(?<!\s)/;
/**
 * Text with no controls, but for a few colours that end after their text, as colouring libraries write them. The count
 * is bounded because the engine keeps a place to go back to for each.
 */
const SAFE_LINE =
  /^[^\0-\x1f\x7f-\x9f]*(?:(?:\x1b\[[39][0-7]m[^\0-\x1f\x7f-\x9f]+\x1b\[39m|\x1b\[[\d;]*m[^\0-\x1f\x7f-\x9f]+\x1b\[0m)[^\0-\x1f\x7f-\x9f]*){0,100}$/;

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function cellOf(text: string, width: number, kind: CellKind): Cell {
  return { text, width, lines: undefined, kind };
}

/** A line of nothing but colours must count as empty, or padding would be left before it. */
export function styledLine(text: string, kind: CellKind = "text"): Cell {
  const width = displayWidth(text);
  return cellOf(width === 0 && stripAnsi(text) === "" ? "" : text, width, kind);
}

/** The lines of safe text, wrapped to `width`. Each closes its own colours and links. */
export function wrappedLines(text: string, width: number, kind: CellKind = "text"): Cell[] {
  return wordWrap(text, width)
    .split("\n")
    .map((line) => styledLine(line, kind));
}

export function widestOf(cells: readonly Cell[]): number {
  return cells.reduce((widest, { width }) => Math.max(widest, width), 0);
}

/** Keeps colours and links, expands tabs, and shows every other control character. */
export function terminalCell(value: unknown, kind: CellKind = "text"): Cell {
  if (isNumber(value)) return numberCell(value, kind);
  const text = str(value);
  if (PRINTABLE_ASCII.test(text)) return cellOf(text, text.length, kind);
  return SAFE_LINE.test(text) ? cellOf(text, displayWidth(text), kind) : controlledCell(text, kind);
}

/** A number needs no escape, under any border. */
export function numberCell(value: number | bigint, kind: CellKind): Cell {
  const text = Number.isSafeInteger(value) ? `${value}` : str(value);
  return cellOf(text, text.length, kind);
}

/** `terminalCell` for any text, with no shortcuts. */
export function controlledCell(source: string, kind: CellKind = "text"): Cell {
  const text = showUnsafeControls(source);
  const lines = wrappedLines(text, Infinity, kind);
  return lines.length === 1 ? (lines[0] as Cell) : { text, width: widestOf(lines), lines, kind };
}

export function markdownCell(value: unknown, kind: CellKind = "text"): Cell {
  return markupCell(value, kind, escapeMarkdown, confine);
}

export function htmlCell(value: unknown, kind: CellKind = "text"): Cell {
  return markupCell(value, kind, escapeHtml, String);
}

function markupCell(value: unknown, kind: CellKind, escapeLine: Rewrite, keepRaw: Rewrite): Cell {
  if (isNumber(value)) return numberCell(value, kind);
  if (typeof value === "string" && INERT.test(value)) return cellOf(value, value.length, kind);
  const text = str(value);
  const markup = isRaw(value) ? keepRaw(text) : toMarkup(text, escapeLine);
  return cellOf(markup, displayWidth(markup), kind);
}

/** Escaped text on one line. */
function toMarkup(text: string, escapeLine: Rewrite): string {
  if (INERT_UNICODE.test(text)) return text;
  if (!CONTROL.test(text)) return escapeLine(text);
  return unstyled(text).split(LINE_END).map(escapeLine).join("<br>").replaceAll("\t", "&#9;");
}

/** Colours and links mean nothing away from a terminal, so only their text stays. Other controls are shown. */
export function unstyled(text: string): string {
  return stripAnsi(showUnsafeControls(text));
}

/** Raw Markdown keeps its markup, but must not end its cell or its row. */
function confine(markup: string): string {
  return markup.replace(/\\.|\|/g, (match) => (match === "|" ? "\\|" : match)).replace(/\r\n?|\n/g, "<br>");
}
