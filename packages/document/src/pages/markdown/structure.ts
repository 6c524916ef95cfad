import { isLineEnd } from "../marks/invisible.js";
import { Marks } from "../marks/marks.js";
import { countOf, lastOf } from "../marks/ranges.js";
import { type Blocks, type CodeBlock, type Dialect, isCodeBlock, type Line, type Prose } from "./dialect.js";
import type { References } from "./references.js";
import type { Spans } from "./spans.js";

/** Enough of a line to tell what it looks like. */
export const LOOK_AHEAD = 256;

interface Parts {
  readonly text: string;
  readonly dialect: Dialect;
  readonly limit: number;
  readonly blocks: Blocks;
  readonly spans: Spans;
  readonly references: References;
}

/** A Markdown text that has been read, and can say what stands at each place in it. */
export class Structure {
  readonly text: string;
  readonly dialect: Dialect;
  readonly spans: Spans;
  readonly references: References;
  readonly fences: Marks;
  readonly #blocks: Blocks;
  readonly #limit: number;

  constructor({ text, dialect, limit, blocks, spans, references }: Parts) {
    this.text = text;
    this.dialect = dialect;
    this.spans = spans;
    this.references = references;
    this.fences = new Marks(blocks.marks);
    this.#blocks = blocks;
    this.#limit = limit;
  }

  blockAt(position: number): CodeBlock | undefined {
    const context = this.fences.contextAt(position);
    return isCodeBlock(context) ? context : undefined;
  }

  /** The line that holds the character at `index`. */
  lineAt(index: number): Line | undefined {
    const line = lastOf(this.#blocks.lines, ({ start }) => start <= index);
    return line && index < line.end ? line : undefined;
  }

  /** The lines that start after `start` and before `end`. */
  linesBetween(start: number, end: number): Line[] {
    const { lines } = this.#blocks;
    return lines.slice(
      countOf(lines, (line) => line.start <= start),
      countOf(lines, (line) => line.start < end),
    );
  }

  /** The prose that holds the character at `index`. */
  proseAt(index: number): Prose | undefined {
    const prose = lastOf(this.#blocks.prose, ({ start }) => start <= index);
    return prose && index < prose.end ? prose : undefined;
  }

  /** Whether there is text on both sides of `position`, on the same line. */
  splitsLine(position: number): boolean {
    const [before, after] = [this.text[position - 1], this.text[position]];
    return before !== undefined && after !== undefined && !isLineEnd(before) && !isLineEnd(after);
  }

  /** Whether the text at `start` would, at the top of a page, open a line or a block that it did not open before. */
  startsAnew(start: number): boolean {
    const line = this.lineAt(start);
    if (line?.kind === "continuation") return true;
    return line !== undefined && start > line.textStart && !this.fences.at(start - 1);
  }

  /** The start of a line's text, after its lead. */
  textOf({ textStart, end }: Line): string {
    return this.text.slice(textStart, Math.min(end, textStart + LOOK_AHEAD));
  }

  /** The first of `lines` that is something else in `page`, which ends as the text does at `end`. */
  firstMisread(lines: readonly Line[], page: string, end: number): Line | undefined {
    const shift = page.length - end;
    const alone = new Map(
      this.dialect.readBlocks(page, this.#limit).lines.map((line) => [line.start - shift, line]),
    );
    return lines.find(({ start, textStart, kind }) => {
      const line = alone.get(start);
      return line?.kind !== kind || line.textStart - shift !== textStart;
    });
  }
}
