import type { Border } from "./border.js";
import { type DrawnBorder, readCharacters } from "./characters.js";
import { delimitedBorder } from "./delimited.js";
import { drawingOf, drawnBorder } from "./drawn.js";
import { HTML } from "./html.js";
import { MARKDOWN } from "./markdown.js";

export type TableBorder = DrawnBorder | "markdown" | "html" | "csv" | "tsv";

/** The borders that another program reads. Those for a terminal are sets of characters. */
const FORMATS: Readonly<Record<Exclude<TableBorder, DrawnBorder>, Border>> = {
  markdown: MARKDOWN,
  html: HTML,
  csv: /* @__PURE__ */ delimitedBorder(","),
  tsv: /* @__PURE__ */ delimitedBorder("\t"),
};

/** Reads the option `border` of a table. */
export function readBorder(border: unknown): Border {
  if (typeof border === "string" && Object.hasOwn(FORMATS, border))
    return FORMATS[border as keyof typeof FORMATS];
  return drawnBorder(drawingOf(readCharacters(border, Object.keys(FORMATS))));
}
