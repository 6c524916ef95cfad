import type { Context, Mark } from "../marks/marks.js";
import type { Range } from "../marks/ranges.js";

/**
 * - `paragraph`, `continuation`: the first line of a paragraph, and a later one.
 * - `underline`: the `===` or `---` that makes a heading of the paragraph above it.
 * - `definition`: the address of a reference link, as in `[name]: address`.
 * - `fence`, `code`: a line that opens or closes a code block, and one between those.
 * - `indented`: code that is marked by its indentation.
 * - `empty`: only the markers of quotes and lists.
 */
export type LineKind =
  | "paragraph"
  | "continuation"
  | "heading"
  | "underline"
  | "rule"
  | "definition"
  | "fence"
  | "code"
  | "indented"
  | "empty";

/** A line that is not blank, without its line end. Its lead is the markers and indentation before `textStart`. */
export interface Line extends Range {
  readonly kind: LineKind;
  readonly textStart: number;
  /** What stands for its lead at the top of a page, if its own would mean something else there. */
  lead?: string | undefined;
  /** What a page starts with if it starts in the middle of this line. */
  reopening: string;
  /** Whether it goes on with a numbered item. A page that starts here would read the next number as text. */
  readonly continuesNumbered?: boolean;
}

/** What is open inside a fenced code block. */
export interface CodeBlock extends Context {
  /** Its run of backticks or tildes. */
  readonly fence: string;
  /** In a list or a quote: what each of its lines starts with. */
  readonly margin: string;
}

/** A stretch of prose. No link or style reaches from one into another. */
export interface Prose extends Range {
  /** The underline that makes it a heading. */
  readonly underline?: { readonly end: number; readonly text: string };
  /** Whether it is HTML from its first line on. */
  readonly isHtml?: boolean;
}

/** The large structure of a text. Each list is in the order of the text. */
export interface Blocks {
  readonly lines: Line[];
  readonly prose: Prose[];
  /** Of the fences, and the margins of the code between them. */
  readonly marks: Mark[];
}

/** The rules in which flavors of Markdown differ. */
export interface Dialect {
  /** A run of backticks or tildes that is too long for pages of `limit` may be read as text. */
  readBlocks(text: string, limit: number): Blocks;
  /** Matches a line of prose that would be read as something else, up to the character that a backslash disarms. */
  readonly falseMarker: RegExp;
  /** Part of a line, with a zero-width space if it would open a block that no backslash can, or close `block`. */
  guardFence(line: string, block: CodeBlock | undefined): string;
  /** Whether what a line is can depend on the lines above it, apart from their fences. */
  readonly linesInteract: boolean;
  /** Whether a marker also counts as the first thing within a heading or a style. */
  readonly markersNest: boolean;
  /** Marks that style whatever stands between two of them, and that the reader is sure to know. */
  readonly pairedMarks: readonly string[];
  /** Whether a backslash at the end of a line stands for a line break. */
  readonly hasLineBreaks: boolean;
  /** Whether tags, comments and character references are markup. If not, they show as they are written. */
  readonly hasHtml: boolean;
  /** Whether marks in a bare address are part of it. */
  readonly hasBareLinks: boolean;
}

export function isCodeBlock(context: Context): context is CodeBlock {
  return "fence" in context;
}
