import { isVisible, type MarkupSpan, textSpan } from "./span.js";
import { rowsOf, type Table } from "./table.js";

/** One item of a list. */
export interface MarkupItem {
  readonly type: "item";
  /** The same object for all the items of one list. Blank lines part the items of a loose one. */
  readonly list: { readonly isLoose: boolean };
  /** Its number, in an ordered list. */
  readonly number: number | undefined;
  /** Whether a task is done. Other items have none. */
  readonly checked: boolean | undefined;
}

/** Something that stands around blocks. */
export type MarkupContainer = { readonly type: "quote" } | MarkupItem;

export interface Placement {
  /** Outermost first. Neighbours that hold the same object are in it together. */
  readonly containers: readonly MarkupContainer[];
  /** The line ends before it. */
  readonly gap: number;
  /** Whether it is the first block after a heading, however the dialect writes that. */
  readonly isUnderHeading?: boolean;
}

/** A message, laid out for one dialect, is a flat list of these. So any stretch of it is a message too. */
export type Block = Placement & Content;

export type Content =
  | Lines
  | { readonly type: "rule" }
  | { readonly type: "table"; readonly table: Table<readonly MarkupSpan[]> }
  | ({ readonly type: "drawing"; readonly isHidden: boolean } & Drawing);

/** A table in characters, for a code block. Each row is one or more whole lines. */
export interface Drawing {
  readonly head: string;
  readonly rows: readonly string[];
  /** What parts two rows on one page: a line end, or a rule between two. */
  readonly between: string;
}

/** A paragraph's `lead` is source that stands before it on its first line, such as the marker of an item. */
export type Lines = { readonly spans: readonly MarkupSpan[] } & (
  | { readonly type: "paragraph"; readonly lead?: string }
  | { readonly type: "heading"; readonly level: number }
  | { readonly type: "code"; readonly language: string }
);

/** A paragraph with no spans is an empty item, whose marker shows. */
export function showsSomething(block: Block): boolean {
  return !isBlank(block) || ("spans" in block && block.spans.length === 0);
}

/** Whether nothing of it shows. */
export function isBlank(content: Content): boolean {
  if (content.type === "rule") return false;
  if (content.type === "drawing")
    return ![content.head, ...content.rows].some((text) => isVisible(textSpan(text)));
  if (content.type !== "table") return !content.spans.some(isVisible);
  const { table } = content;
  return (
    !isVisible(textSpan(table.title ?? "")) &&
    !rowsOf(table).some((row) => row.some((cell) => cell.content.some(isVisible)))
  );
}
