export type { DialectName } from "./dialects/choose.js";
export { fromMarkdown } from "./from-markdown.js";
export { type MarkListOptions, type MarkupPart, mark, type NativeSources } from "./mark.js";
export { markup } from "./markup.js";
export { Markup, type PagesOptions, type RenderOptions } from "./message.js";
export type { MarkupContainer, MarkupItem } from "./model/block.js";
export type { MarkupColor } from "./model/color.js";
export type {
  Dialect,
  DialectBlock,
  DialectBlockPlace,
  DialectItem,
  DialectLine,
  DialectMarks,
  DialectPiece,
  DialectPlace,
  DialectTable,
} from "./model/dialect.js";
export type { MarkupSpan } from "./model/span.js";
export type { MarkupLink, MarkupStyle } from "./model/style.js";
