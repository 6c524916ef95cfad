import { codeAt } from "./code-units.js";

/**
 * An escape sequence of ECMA-48, as a sticky pattern: a control sequence (CSI), a control string (OSC, DCS
 * and the like), or a short one such as `ESC 7`. Of a sequence that is never closed it takes only the
 * introducer, and the rest is text. No part runs past a control character, so failed matches never overlap.
 */
export const ESCAPE_SEQUENCE: RegExp =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|\x9d)[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\|\x9c)|\x1b(?![[\]PX^_])[ -/]*[0-~]|[\x1b\x9b\x9d]/y;

const ESC = 0x1b;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const OPENING_BRACKET = 0x5b;
const LETTER_M = 0x6d;

/** Whether an escape sequence starts with this code unit. */
export function isIntroducer(code: number): boolean {
  return code === ESC || code === 0x9b || code === 0x9d;
}

/** Where the sequence ends whose introducer is at `start`. */
export function escapeEnd(text: string, start: number): number {
  // Most sequences set a colour, and reading their few digits is quicker than starting the pattern.
  if (codeAt(text, start) === ESC && codeAt(text, start + 1) === OPENING_BRACKET) {
    let index = start + 2;
    let code = codeAt(text, index);
    while (code >= ZERO && code <= SEMICOLON) code = codeAt(text, ++index);
    if (code === LETTER_M) return index + 1;
  }
  ESCAPE_SEQUENCE.lastIndex = start;
  ESCAPE_SEQUENCE.test(text);
  return ESCAPE_SEQUENCE.lastIndex;
}
