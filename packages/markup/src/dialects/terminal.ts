import { checkBoolean, checkCount, Scanner } from "@fmt/core/kit";
import { wordWrap } from "@fmt/text";
import { COLOR_NAMES, type ColorName, type MarkupColor } from "../model/color.js";
import type { Dialect, DialectBlockPlace, DialectMarks } from "../model/dialect.js";
import { listAsText, prefixLines, textMarker } from "../model/markers.js";
import { byLine } from "../model/span.js";
import { hasStyle, type MarkupStyle, onlyStyle } from "../model/style.js";
import { percentEncode } from "../spans/address.js";

/** What a terminal can show. Each default is what standard output allows. */
export interface TerminalOptions {
  /** Whether to write styles and links. The default follows `FORCE_COLOR`, then `NO_COLOR`. */
  readonly colors?: boolean | undefined;
  /** The columns to wrap at, or `Infinity`, which is the default where standard output is no terminal. */
  readonly width?: number | undefined;
}

interface Host {
  readonly process?: {
    readonly env: Readonly<Record<string, string | undefined>>;
    readonly stdout?: { readonly isTTY?: boolean; readonly columns?: number };
  };
}

const QUOTE_BAR = "│ ";
const RULE_WIDTH = 40;
const CODE_COLOR: MarkupStyle = { type: "color", color: "cyan" };
const FIRST_BRIGHT = 8;

/** ANSI styles and links, in lines that each close their own. */
export function terminal({ colors = allowsColors(), width = outputWidth() }: TerminalOptions): Dialect {
  checkBoolean(colors, "colors");
  if (width !== Infinity) checkCount(width, "width", 1);

  function room({ containers }: DialectBlockPlace): number {
    const margins = containers.map((each) => (each.type === "item" ? textMarker(each) : QUOTE_BAR).length);
    return Math.max(
      margins.reduce((left, margin) => left - margin, width),
      1,
    );
  }

  const wrap = (source: string, place: DialectBlockPlace): string =>
    width === Infinity ? source : wordWrap(source, room(place));
  return {
    name: "terminal",
    text: (text) => text,
    ...(colors ? styles() : {}),
    paragraph: wrap,
    codeblock: (text, _language, place) => (width === Infinity ? text : foldCode(text, room(place))),
    table: (table, place) => table.draw(room(place)),
    rule: (place) => "─".repeat(Math.min(room(place), RULE_WIDTH)),
    quote: (source) => prefixLines(QUOTE_BAR, source),
    list: (items) => listAsText(items),
  };
}

/** Code is cut at the margin, since wrapping it by words would drop its indentation and spaces. */
function foldCode(code: string, columns: number): string {
  const lines: string[] = [];
  // With no width, `wordWrap` only expands the tabs.
  for (const line of wordWrap(code, Infinity).split("\n")) {
    let [start, used] = [0, 0];
    for (const cluster = new Scanner(line); cluster.next(); used += cluster.width) {
      if (used === 0 || used + cluster.width <= columns) continue;
      lines.push(line.slice(start, cluster.start));
      [start, used] = [cluster.start, 0];
    }
    lines.push(line.slice(start));
  }
  return lines.join("\n");
}

function styles(): Partial<Dialect> {
  return {
    code: (text) => text,
    bold: graphic(1, 22),
    italic: graphic(3, 23),
    underline: graphic(4, 24),
    strike: graphic(9, 29),
    color: (color) => graphic(colorCode(color), 39),
    // A link's address must be printable ASCII.
    link: ({ url }) => ({ open: `\x1b]8;;${percentEncode(url, /[^!-~]/gu)}\x1b\\`, close: "\x1b]8;;\x1b\\" }),
    adapt(span) {
      const isBareCode = span.type === "code" && !hasStyle(span.styles, "color");
      return byLine(
        isBareCode ? { ...span, styles: [...span.styles, CODE_COLOR] } : span,
        onlyStyle(span.styles, "spoiler"),
      );
    },
  };
}

function graphic(open: number | string, close: number): DialectMarks {
  return { open: `\x1b[${open}m`, close: `\x1b[${close}m` };
}

function colorCode(color: MarkupColor): number | string {
  const index = COLOR_NAMES.indexOf(color as ColorName);
  if (index >= 0) return index < FIRST_BRIGHT ? 30 + index : 90 + index - FIRST_BRIGHT;
  return "38;2;" + [1, 3, 5].map((start) => Number.parseInt(color.slice(start, start + 2), 16)).join(";");
}

function allowsColors(): boolean {
  const { env = {}, stdout } = (globalThis as Host).process ?? {};
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return !env.NO_COLOR && env.TERM !== "dumb" && stdout?.isTTY === true;
}

function outputWidth(): number {
  const stdout = (globalThis as Host).process?.stdout;
  return (stdout?.isTTY && stdout.columns) || Infinity;
}
