/** What can move the cursor, end a line or reorder one, and halves of surrogate pairs. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu;
const NOT_PLAIN_ASCII = /[^ !#-[\]-~]/;
const BARE_KEY = /^(?:[A-Za-z_$][\w$]*|0|[1-9]\d{0,14})$/;

/** Replaces each character that could act on a terminal with its JavaScript escape. */
export function escapeUnsafe(text: string): string {
  return text.replace(UNSAFE, (unsafe) =>
    unsafe < " "
      ? JSON.stringify(unsafe).slice(1, -1)
      : `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A string in double quotes. Past `room` characters it is cut, and the rest is counted. */
export function spellString(text: string, room = Infinity): string {
  if (text.length > room) return spellString(text.slice(0, room)) + more(text.length - room);
  return NOT_PLAIN_ASCII.test(text) ? escapeUnsafe(JSON.stringify(text)) : `"${text}"`;
}

/** Any value but an object or a function, as JavaScript writes it. */
export function spellPrimitive(value: unknown, room?: number): string {
  if (typeof value === "string") return spellString(value, room);
  if (typeof value === "symbol") return escapeUnsafe(String(value));
  if (typeof value === "bigint") return `${value}n`;
  return value === 0 && 1 / value < 0 ? "-0" : `${value}`;
}

/** What comes before a property's value in an object literal. */
export function spellLabel(key: string | symbol): string {
  // Bare or in quotes, __proto__ would set the prototype.
  if (typeof key === "symbol" || key === "__proto__") return `[${spellPrimitive(key)}]: `;
  return `${BARE_KEY.test(key) ? key : spellString(key)}: `;
}

/** The mark for what a limit leaves out. */
export function more(count: number): string {
  return `… ${count} more`;
}
