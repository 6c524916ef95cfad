import { cleanText } from "./clean-text.js";

const SAFE_SCHEME = /^(?:https?|mailto|tel|tg):./i;
/** A colon before any `/`, `?` or `#` may end a scheme, however oddly that is spelt. */
const ANY_SCHEME = /^[^/?#]*:/;
const MENTION = /^tg:\/*user(?![\w-])/i;

export function isRelative(url: string): boolean {
  return !ANY_SCHEME.test(url);
}

/** An address as a dialect gets it, with its white space percent-encoded. One that must never be live gives none. */
export function safeAddress(url: string): string | undefined {
  const address = percentEncode(cleanText(url).trim(), /\s/g);
  const isSafe = isRelative(address) ? address !== "" : SAFE_SCHEME.test(address) && !MENTION.test(address);
  return isSafe ? address : undefined;
}

/** Percent-encodes what `pattern` matches, also the punctuation that `encodeURIComponent` leaves. */
export function percentEncode(text: string, pattern: RegExp): string {
  return text.replace(pattern, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x80
      ? "%" + code.toString(16).toUpperCase().padStart(2, "0")
      : encodeURIComponent(character);
  });
}
