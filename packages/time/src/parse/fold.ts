// Text is compared one UTF-16 unit at a time, so that a place in it is the same before and after folding.

export const SPACE = 0x20;
const APOSTROPHE = 0x27;

/** The one code that stands for a character in any letter case, for any white space, or for any apostrophe. */
export function fold(code: number): number {
  if (code >= 0x80) return foldBeyondAscii(String.fromCharCode(code));
  if (code >= 0x41 && code <= 0x5a) return code + 0x20;
  return code >= 0x09 && code <= 0x0d ? SPACE : code;
}

function foldBeyondAscii(character: string): number {
  if (/\s/.test(character)) return SPACE;
  if (character === "’" || character === "ʼ") return APOSTROPHE;
  // Going through the capital makes one letter of σ and ς, and of Turkish i and ı.
  return character.toUpperCase().toLowerCase().charCodeAt(0);
}

/** The folded codes of a text, with one space for each run of white space. */
export function foldText(text: string): number[] {
  const codes = Array.from({ length: text.length }, (_, index) => fold(text.charCodeAt(index)));
  return codes.filter((code, index) => code !== SPACE || codes[index - 1] !== SPACE);
}

/** Where the folded `codes` end, if `text` has them at `start`, or else -1. A space matches any run of white space. */
export function endOfMatch(text: string, start: number, codes: readonly number[]): number {
  let at = start;
  for (let index = 0; index < codes.length; index++) {
    if (at >= text.length) return -1;
    const wanted = codes[index];
    const code = text.charCodeAt(at++);
    if (code !== wanted && fold(code) !== wanted) return -1;
    if (wanted === SPACE) at = skipSpaces(text, at);
  }
  return at;
}

export function skipSpaces(text: string, start: number): number {
  let at = start;
  while (at < text.length && fold(text.charCodeAt(at)) === SPACE) at++;
  return at;
}
