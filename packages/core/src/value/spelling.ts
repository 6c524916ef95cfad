/** What can move the cursor, end a line or reorder one, and halves of surrogate pairs. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SOFT_HYPHEN = 0xad;
const BARE_KEY = /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,14})$/;

/** Replaces each character that could act on a terminal with its JavaScript escape. */
export function escapeUnsafe(text: string): string {
  return text.replace(UNSAFE, (unsafe) =>
    unsafe < " "
      ? JSON.stringify(unsafe).slice(1, -1)
      : `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Whether text is Latin and needs no escape, so that each of its characters takes one column. */
export function isPlainText(text: string): boolean {
  for (let index = 0, { length } = text; index < length; index++) {
    const code = text.charCodeAt(index);
    const isPlain =
      code < 0x7f
        ? code >= 0x20 && code !== QUOTE && code !== BACKSLASH
        : code >= 0xa0 && code < 0x300 && code !== SOFT_HYPHEN;
    if (!isPlain) return false;
  }
  return true;
}

/** Any value but an object or a function, as JavaScript writes it. */
export function spellPrimitive(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  return escapeUnsafe(typeof value === "string" ? JSON.stringify(value) : String(value));
}

/** What comes before a property's value in an object literal. */
export function spellLabel(key: string | symbol): string {
  // Bare or in quotes, __proto__ would set the prototype.
  if (typeof key === "symbol" || key === "__proto__") return `[${spellPrimitive(key)}]: `;
  return `${BARE_KEY.test(key) ? key : spellPrimitive(key)}: `;
}

/** The mark for what a limit leaves out. */
export function more(count: number): string {
  return `… ${count} more`;
}
