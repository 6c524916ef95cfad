const MAX_SHOWN = 40;

/** Makes control characters visible, so that text in a message cannot act on the terminal. */
export function showControls(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** Names a value for an error message: briefly, and without running any of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (value && typeof value === "object") {
    return Array.isArray(value) ? "an array" : value instanceof Date ? "a Date" : "an object";
  }
  const text = String(value);
  const shown = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  if (typeof value === "bigint") return `${shown}n`;
  return showControls(typeof value === "string" ? JSON.stringify(shown) : shown);
}
