// Python's `textwrap` in terms of places: a letter is its `[^\d\W]`, and a word character its `\w`.
const LETTER = String.raw`(?:[\p{L}\p{Nl}\p{No}_]\p{M}*)`;
const WORD_START = String.raw`[\p{L}\p{N}_]`;
const WORD_END = String.raw`[\p{L}\p{N}\p{M}_!"'&.,?]`;

let places: RegExp | undefined;

/**
 * Whether `textwrap` may break a line at `index`: after a hyphen with two letters on each side, as in `well-known`
 * but not in `e-mail` or `2024-01-31`, and on either side of a dash that is written `--` between words.
 */
export function isHyphenBreak(line: string, index: number): boolean {
  if (line[index - 1] !== "-" && line[index] !== "-") return false;
  places ??= new RegExp(
    [
      `(?=${LETTER}-?${LETTER})(?<=${LETTER}-?${LETTER}-)`,
      `(?<=${WORD_END})(?=--+${WORD_START})`,
      `(?=${WORD_START})(?<=${WORD_END}--+)`,
    ].join("|"),
    "uy",
  );
  places.lastIndex = index;
  return places.test(line);
}
