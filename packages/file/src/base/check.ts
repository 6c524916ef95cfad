// This package stands alone, so it has its own checks. They are worded as those of @fmt/core are.

const MAX_SHOWN = 40;

/** Names a value for an error message: briefly, and with nothing in it that could act on a terminal. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  const text = String(value);
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  if (typeof value === "bigint") return `${shown}n`;
  return showControls(typeof value === "string" ? JSON.stringify(shown) : shown);
}

export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** The one wording for a bad argument: `Expected size to be a number, got "3"`. */
export function expected(name: string, rule: string, value: unknown): string {
  return `Expected ${name} to be ${rule}, got ${describe(value)}`;
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") throw new TypeError(expected(name, "a string", value));
}

export function checkBoolean(value: unknown, name: string): asserts value is boolean {
  if (typeof value !== "boolean") throw new TypeError(expected(name, "true or false", value));
}

/** Refuses anything but an object, so that a stray argument is never taken for "no options". */
export function checkOptions(value: unknown, name = "options"): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new TypeError(expected(name, "an object", value));
  }
}

/** Refuses anything but an exact whole number from `min` to `max`. */
export function checkCount(value: unknown, name: string, min = 0, max = Infinity): asserts value is number {
  if (typeof value !== "number") throw new TypeError(expected(name, "a number", value));
  if (!Number.isSafeInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `${min} or more` : `from ${min} to ${max}`;
    throw new RangeError(expected(name, `a whole number${min === -Infinity ? "" : `, ${range}`}`, value));
  }
}

export function checkChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (!choices.includes(value as string)) {
    throw new RangeError(expected(name, `one of ${choices.map(describe).join(", ")}`, value));
  }
}

/** An error about the state of a file, with the `code` that Node would give it. */
export function fileError(
  code: "EACCES" | "EBADF" | "EILSEQ" | "EIO" | "EISDIR" | "ENOTSUP" | "ESPIPE",
  message: string,
): Error {
  return Object.assign(new Error(message), { code });
}
