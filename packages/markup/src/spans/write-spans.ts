import type { Dialect, DialectLine, DialectPlace } from "../model/dialect.js";
import { addSpan, type MarkupSpan, textSpan } from "../model/span.js";
import { type Piece, piecesOf } from "./pieces.js";

/** Writes the content of a paragraph, a heading or a cell. */
export function writeSpans(spans: readonly MarkupSpan[], dialect: Dialect, within: DialectLine): string {
  const pieces = piecesOf(adapted(spans, dialect, within), dialect);
  let source = "";
  let startsLine = true;
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    if (piece.type !== "open" && piece.type !== "close") {
      const place: DialectPlace = { styles: piece.styles, startsLine, next: pieces.at(index + 1) };
      piece.source = writeContent(piece, place, dialect);
      startsLine = piece.type !== "image" && endsAtLineStart(piece.text, startsLine);
    }
    source += piece.source;
  }
  return dialect.join ? dialect.join(pieces, within) : source;
}

export function writeText(text: string, dialect: Dialect): string {
  return writeSpans([textSpan(text)], dialect, "paragraph");
}

function adapted(spans: readonly MarkupSpan[], dialect: Dialect, within: DialectLine): MarkupSpan[] {
  const result: MarkupSpan[] = [];
  for (const given of spans) {
    const span: MarkupSpan = given.type === "code" && !dialect.code ? { ...given, type: "text" } : given;
    const replacement = dialect.adapt ? dialect.adapt(span, within) : span;
    if ("type" in replacement) addSpan(result, replacement);
    else for (const part of replacement) addSpan(result, part);
  }
  return result;
}

function writeContent({ type, text, image }: Piece, place: DialectPlace, dialect: Dialect): string {
  if (type === "native") return text;
  if (image && dialect.image) return dialect.image(text, image.url, image.title);
  return type === "code" && dialect.code ? dialect.code(text, place) : dialect.text(text, place);
}

/** Whether only white space stands on the line that `text` ends on. */
function endsAtLineStart(text: string, startsLine: boolean): boolean {
  const shown = text.trimEnd().length;
  return text.includes("\n", shown) || (shown === 0 && startsLine);
}
