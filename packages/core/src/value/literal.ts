import { readValue } from "./reader.js";

/**
 * A value on one line, as JavaScript would write it: `{ a: [1], b: "x" }`. It honours the value's hooks, runs no
 * getter, lets no control character through, marks cycles and what the limits leave out, and never throws.
 */
export function literal(value: unknown): string {
  return readValue(value).toString();
}
