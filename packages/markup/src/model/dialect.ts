import type { MarkupContainer, MarkupItem } from "./block.js";
import type { MarkupColor } from "./color.js";
import type { MarkupSpan } from "./span.js";
import type { MarkupLink, MarkupStyle } from "./style.js";
import type { Alignment } from "./table.js";

/**
 * How one service writes a message. Only `name` and `text` are needed: whatever else is absent degrades, as it does
 * in the built-in dialects, which are objects of this kind. Text has no control characters but tabs and line feeds.
 *
 * ```js
 * const irc = { name: "irc", limit: 400, text: (text) => text, bold: { open: "\x02", close: "\x02" } };
 * fromMarkdown("# Hi *you*").render(irc); // → "\x02Hi you\x02"
 * ```
 */
export interface Dialect {
  /** Its key in `mark.native`. */
  readonly name: string;
  /** What a page holds, unless `pages` is given a limit. */
  readonly limit?: number | undefined;
  /** How full a page is, where 1 is just full. By default, its length divided by `limit`. */
  fullness?(page: string, limit: number): number;

  /** Escapes text, so that it shows as itself. */
  text(text: string, place: DialectPlace): string;
  /** Without it, code is text. */
  code?(text: string, place: DialectPlace): string;
  /** Without it, an image is a link. */
  image?(description: string, url: string, title: string | undefined): string;

  readonly bold?: DialectMarks | undefined;
  readonly italic?: DialectMarks | undefined;
  readonly underline?: DialectMarks | undefined;
  readonly strike?: DialectMarks | undefined;
  /** Without it, a spoiler is written as `[spoiler: text]`. */
  readonly spoiler?: DialectMarks | undefined;
  color?(color: MarkupColor): DialectMarks;
  /** It gets only safe addresses, with no white space. Without it, an address follows its text, in brackets. */
  link?(link: MarkupLink): DialectMarks;
  /** Whether the service can link this safe address and label. By default it can, unless the address is relative. */
  canLink?(url: string, label: readonly MarkupSpan[]): boolean;

  /** Replaces a span that the service cannot show as it is, such as code in a link. */
  adapt?(span: MarkupSpan, within: DialectLine): MarkupSpan | readonly MarkupSpan[];
  /** Joins the pieces of a paragraph, a heading or a cell. It is for marks that change their meaning when they touch. */
  join?(pieces: readonly DialectPiece[], within: DialectLine): string;

  /** `isAlone` says that it is the whole message, or the only paragraph of its list item. */
  paragraph?(source: string, place: DialectBlockPlace & { readonly isAlone: boolean }): string;
  /** It gets one line. Without it, a heading is bold. */
  heading?(source: string, level: number, place: DialectBlockPlace): string;
  /** Headings below this level are bold. The default is 6. */
  readonly headingLevels?: number | undefined;
  /** `language` is empty or one plain word. Without it, a code block is a paragraph of code. */
  codeblock?(text: string, language: string, place: DialectBlockPlace): string;
  /** A code block in a spoiler. Without it, that is a paragraph of code in a spoiler. */
  hiddenCodeblock?(text: string, language: string): string;
  /** Without it, a table is drawn in a code block. */
  table?(table: DialectTable, place: DialectBlockPlace): string;
  /** Without it, a rule is a line of dashes. */
  rule?(place: DialectBlockPlace): string;
  /** Without it, each line of a quote starts with `> `, as text. */
  quote?(source: string): string;
  /** Without it, as in a chat, items are indented lines, and a quote is outermost and one level deep. */
  list?(items: readonly DialectItem[], place: { readonly listsBefore: number }): string;
  /** Where there is no `list`: what starts an item. By default it is `• ` or a number, as text. */
  marker?(item: MarkupItem): string;
  /** What stands between two blocks, which the message parts by `lineEnds`. By default, those line ends. */
  gap?(lineEnds: number, before: DialectBlock, after: DialectBlock): string;
}

/** What opens and closes a style. */
export interface DialectMarks {
  readonly open: string;
  readonly close: string;
  /** Whether white space just inside the marks must move out of them. */
  readonly isTight?: boolean | undefined;
}

/** What a run of spans makes up. */
export type DialectLine = "paragraph" | "heading" | "cell";

/** Where text or code stands. */
export interface DialectPlace {
  readonly styles: readonly MarkupStyle[];
  /** Whether nothing shows before it on its line. */
  readonly startsLine: boolean;
  /** The `source` of a span is not written yet. */
  readonly next: DialectPiece | undefined;
}

/** A span or a mark, and how the dialect wrote it. */
export interface DialectPiece {
  readonly type: MarkupSpan["type"] | "open" | "close";
  /** The text of a span. A mark has none. */
  readonly text: string;
  /** The styles around a span. For a mark, its own is the last. */
  readonly styles: readonly MarkupStyle[];
  readonly source: string;
}

export interface DialectBlockPlace {
  /** The quotes and list items around the block, outermost first. */
  readonly containers: readonly MarkupContainer[];
}

/** A block that has been written. */
export interface DialectBlock {
  readonly type: "paragraph" | "heading" | "code" | "table" | "rule" | "quote" | "list";
  readonly source: string;
  /** Whether it is in a list item. */
  readonly isInItem: boolean;
}

/** A list item whose content has been written. */
export interface DialectItem extends MarkupItem {
  readonly source: string;
}

/** A table whose cells have been written. Its title is still plain text. */
export interface DialectTable {
  readonly title: string | undefined;
  readonly aligns: readonly Alignment[];
  readonly header: readonly string[] | undefined;
  readonly rows: readonly (readonly string[])[];
  readonly footer: readonly string[] | undefined;
  /** The table as `table` draws it, with the message's own settings, in at most `maxWidth` columns. */
  draw(maxWidth: number): string;
}
