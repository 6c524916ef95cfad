import type { DialectMarks, DialectPiece } from "../model/dialect.js";

/** For a service that has no escape: it shows as nothing, and parts what would otherwise be read together. */
export const ZERO_WIDTH_SPACE = "\u200b";

/** One mark on both sides. */
export function around(mark: string): DialectMarks {
  return { open: mark, close: mark };
}

/** One mark on both sides, which must touch what it holds. */
export function tightlyAround(mark: string): DialectMarks {
  return { open: mark, close: mark, isTight: true };
}

export function tag(name: string, attributes = ""): DialectMarks {
  return { open: `<${name}${attributes}>`, close: `</${name}>` };
}

/** Joins pieces, with what `between` gives for each two neighbours. */
export function joinWith(
  pieces: readonly DialectPiece[],
  between: (left: DialectPiece, right: DialectPiece) => string,
): string {
  let source = "";
  let left: DialectPiece | undefined;
  for (const piece of pieces) {
    source += left ? between(left, piece) + piece.source : piece.source;
    left = piece;
  }
  return source;
}

/** Where any three backticks end a fence, however long that is. */
export function breakFences(code: string): string {
  return code.replace(/``(?=`)/g, "``" + ZERO_WIDTH_SPACE);
}

const REFERENCES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** The three references that Telegram and Slack read. They would show any other, or refuse it. */
export function escapeAngles(text: string): string {
  if (!/[&<>]/.test(text)) return text;
  return text.replace(/[&<>]/g, (character) => REFERENCES[character] as string);
}

/**
 * Puts a backslash before each character that `marks` matches, which must be global and match one at a time.
 * `replace` would do, but takes twice as long to expand `$&`.
 */
export function backslash(text: string, marks: RegExp): string {
  let escaped = "";
  let done = 0;
  while (marks.test(text)) {
    const index = marks.lastIndex - 1;
    escaped += text.slice(done, index) + "\\";
    done = index;
  }
  return escaped + text.slice(done);
}
