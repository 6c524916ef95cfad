import { literal } from "./literal.js";
import { classesOf, functionName, isObject, ownMethod } from "./reflect.js";

/** Whether an object has a `toString` itself or from its class, `Object` and the array classes apart. */
export function hasOwnToString(value: unknown): boolean {
  return isObject(value) && typeof value !== "function" && ownMethod(value, "toString") !== undefined;
}

/** What `{}` shows for a value that is not a number. An error from the value's own `toString` propagates. */
export function toText(value: unknown): string {
  if (!isObject(value)) return String(value);
  if (typeof value === "function") return functionName(value);
  if (!ownMethod(value, "toString")) return literal(value);
  const isDate = classesOf(value).includes("Date") && "toISOString" in value;
  if (isDate) return (value as Date).toJSON() ?? "Invalid Date";
  // A `toString` that gives nothing, or an object, would print "undefined" or "[object Object]".
  const text: unknown = value.toString();
  return isObject(text ?? value) ? literal(value) : String(text);
}
