import type { Dialect, DialectMarks, DialectPiece } from "../model/dialect.js";
import { type MarkupSpan, textSpan } from "../model/span.js";
import { type MarkupStyle, sharedDepth } from "../model/style.js";

/** A piece whose source may still have to be written. */
export interface Piece extends DialectPiece {
  source: string;
  readonly image: MarkupSpan["image"];
  /** Whether it is an opening mark that white space must not follow. */
  readonly opensTightly: boolean;
}

/** For a spoiler that cannot be hidden. These are text, and are escaped as text. */
const SPOILER_LABEL: DialectMarks = { open: "[spoiler: ", close: "]" };

/** Turns spans into a well-nested run of marks and content. */
export function piecesOf(spans: readonly MarkupSpan[], dialect: Dialect): Piece[] {
  const nesting = new Nesting(dialect);
  for (const span of spans) nesting.add(span);
  return nesting.end();
}

class Nesting {
  readonly #dialect: Dialect;
  readonly #pieces: Piece[] = [];
  /** The marks of the styles that are open. */
  readonly #marks: DialectMarks[] = [];
  #styles: readonly MarkupStyle[] = [];

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  add(span: MarkupSpan): void {
    const { styles } = span;
    const depth = sharedDepth(this.#styles, styles);
    this.#closeTo(depth);
    for (let level = depth + 1; level <= styles.length; level++) this.#open(upTo(styles, level));
    this.#styles = styles;
    if (span.type === "text") this.#addText(span.text, styles);
    else this.#pieces.push(spanPiece(span));
  }

  end(): Piece[] {
    this.#closeTo(0);
    return this.#pieces;
  }

  #open(styles: readonly MarkupStyle[]): void {
    const marks = marksOf(styles.at(-1) as MarkupStyle, this.#dialect);
    this.#marks.push(marks);
    if (marks === SPOILER_LABEL) this.#addText(marks.open, styles);
    else this.#pieces.push(markPiece("open", marks, styles));
  }

  #closeTo(depth: number): void {
    while (this.#marks.length > depth) {
      const styles = upTo(this.#styles, this.#marks.length);
      const marks = this.#marks.pop() as DialectMarks;
      if (marks === SPOILER_LABEL) this.#addText(marks.close, styles);
      else this.#close(marks, styles);
    }
  }

  #close(marks: DialectMarks, styles: readonly MarkupStyle[]): void {
    const space = marks.isTight ? this.#takeLastSpace() : "";
    if (this.#pieces.at(-1)?.type === "open") this.#pieces.pop();
    else this.#pieces.push(markPiece("close", marks, styles));
    if (space !== "") this.#pushText(space, styles.slice(0, -1));
  }

  #takeLastSpace(): string {
    const last = this.#pieces.at(-1);
    if (last?.type !== "text") return "";
    const kept = last.text.trimEnd();
    this.#pieces.pop();
    this.#pushText(kept, last.styles);
    return last.text.slice(kept.length);
  }

  /** Adds text, with its first white space before any tight marks that have just opened. */
  #addText(text: string, styles: readonly MarkupStyle[]): void {
    const pieces = this.#pieces;
    let tightFrom = pieces.length;
    while (tightFrom > 0 && pieces[tightFrom - 1]?.opensTightly) tightFrom--;
    const rest = tightFrom < pieces.length ? text.trimStart() : text;
    if (rest.length < text.length) {
      const opened = pieces.splice(tightFrom);
      this.#pushText(text.slice(0, text.length - rest.length), (opened[0] as Piece).styles.slice(0, -1));
      pieces.push(...opened);
    }
    this.#pushText(rest, styles);
  }

  #pushText(text: string, styles: readonly MarkupStyle[]): void {
    if (text === "") return;
    const before = this.#pieces.at(-1)?.type === "text" ? (this.#pieces.pop() as Piece).text : "";
    this.#pieces.push(spanPiece(textSpan(before + text, styles)));
  }
}

function spanPiece({ type, text, styles, image }: MarkupSpan): Piece {
  return { type, text, styles, source: "", image, opensTightly: false };
}

function markPiece(type: "open" | "close", marks: DialectMarks, styles: readonly MarkupStyle[]): Piece {
  const opensTightly = type === "open" && marks.isTight === true;
  return { type, text: "", styles, source: marks[type], image: undefined, opensTightly };
}

function upTo(styles: readonly MarkupStyle[], length: number): readonly MarkupStyle[] {
  return length === styles.length ? styles : styles.slice(0, length);
}

/** Layout has left only the styles that the dialect has, and spoilers. */
function marksOf(style: MarkupStyle, dialect: Dialect): DialectMarks {
  if (style.type === "link") return dialect.link?.(style) as DialectMarks;
  if (style.type === "color") return dialect.color?.(style.color) as DialectMarks;
  return dialect[style.type] ?? SPOILER_LABEL;
}
