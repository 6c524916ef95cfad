import { literal } from "./literal.js";
import { isObject } from "./outline.js";
import { classesOf, nameOf, ownMethod } from "./reflect.js";

/** Whether an object has a `toString` itself or from its class, `Object` and the array classes apart. */
export function hasOwnToString(value: unknown): boolean {
  try {
    return typeof value === "object" && value !== null && ownMethod(value, "toString") !== undefined;
  } catch {
    return false; // A revoked proxy.
  }
}

/** What stands for a function or a class in text. */
export function functionName(callable: object): string {
  try {
    return nameOf(callable) || "<anonymous>";
  } catch {
    return literal(callable);
  }
}

/** What `{}` shows for a value that is not a number. An error from the value's own `toString` propagates. */
export function toText(value: unknown): string {
  if (!isObject(value)) return String(value);
  if (typeof value === "function") return functionName(value);
  if (!hasOwnToString(value)) return literal(value);
  // toJSON is toISOString, except that an invalid Date gives null where that would throw.
  if (classesOf(value).includes("Date") && "toJSON" in value)
    return (value as Date).toJSON() ?? "Invalid Date";
  return String(value.toString());
}
