import { checkOptions, checkString, warnOfMisspelt } from "@fmt/core/kit";
import { type MaxWidth, readMaxWidth } from "./base/max-width.js";
import { type BorderCharacters, type DrawnBorder, readCharacters } from "./borders/characters.js";
import { drawingOf, drawnWriter, frameWidth } from "./borders/drawn.js";
import { type Cell, terminalCell, widestOf } from "./cells/cell.js";
import { fittedLines } from "./cells/fit.js";

export interface PanelOptions {
  /** Text in the top of the frame. One that does not fit there goes inside, above a rule. */
  readonly title?: string | undefined;
  /** The default is `"box"`. */
  readonly border?: DrawnBorder | BorderCharacters | undefined;
  /** The columns that the panel has to fit in, or `"terminal"`. Longer lines wrap. */
  readonly maxWidth?: MaxWidth | undefined;
}

const NAMES = ["title", "border", "maxWidth"];
const SYNONYMS = {
  header: "title",
  heading: "title",
  label: "title",
  borderStyle: "border",
  box: "border",
  width: "maxWidth",
};

/** A title in the frame has a space on each side. */
const TITLE_MARGINS = 2;

/**
 * Draws a frame around text, such as a table or a tree.
 *
 * ```js
 * panel("done", { title: "ci" }); // → "┌─ ci ─┐\n│ done │\n└──────┘"
 * ```
 */
export function panel(text: string, options: PanelOptions = {}): string {
  checkString(text, "text");
  checkOptions(options);
  warnOfMisspelt(options, NAMES, SYNONYMS);
  const { title = "", border = "box" } = options;
  checkString(title, "title");
  const drawing = drawingOf(readCharacters(border));
  const room = Math.max(readMaxWidth(options.maxWidth) - frameWidth(drawing, 1), 1);

  const { top, dash } = drawing;
  const heading = terminalCell(title);
  const isInFrame = top && heading.width > 0 && !heading.lines && heading.width + TITLE_MARGINS <= room;
  const inside = isInFrame || heading.text === "" ? undefined : wrapped(heading, room);
  const content = wrapped(terminalCell(text), room);
  const width = Math.max(content.width, isInFrame ? heading.width + TITLE_MARGINS : (inside?.width ?? 0));

  // A panel is a table of one cell.
  const writer = drawnWriter(drawing, [{ width, align: "left", overflow: "wrap" }], { rowLines: false });
  const head = isInFrame
    ? [`${top.left} ${heading.text} ${dash.repeat(width - heading.width - TITLE_MARGINS)}${top.right}`]
    : writer.head(inside && [inside]);
  return [...head, ...writer.row([content]), ...writer.foot(undefined)].join("\n");
}

function wrapped(cell: Cell, width: number): Cell {
  const lines = fittedLines(cell, width, "wrap");
  return { ...cell, width: widestOf(lines), lines };
}
