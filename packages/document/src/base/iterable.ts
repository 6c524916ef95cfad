import { expected } from "@fmt/core/kit";

/** Whether a value is a collection. A string is not one: nobody means its characters as rows. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function checkRows(value: unknown, name: string): void {
  if (!isCollection(value)) {
    throw new TypeError(expected(name, "an array or another iterable of rows", value));
  }
}
