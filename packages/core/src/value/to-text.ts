import { hidesFields } from "./inspect-hook.js";
import { isBuiltIn } from "./lineage.js";
import { literal } from "./literal.js";
import { printerOf } from "./printers.js";
import { attempt, classesOf, functionName, isObject, ownerOf, ownMethod } from "./reflect.js";

function hasHook(object: object): boolean {
  return printerOf(object) !== undefined || hidesFields(object);
}

/** Whether an object says how it is written, by a `toString` or a hook, so that its fields are not to be listed. */
export function hasOwnToString(value: unknown): boolean {
  if (!isObject(value) || typeof value === "function") return false;
  return ownMethod(value, "toString") !== undefined || hasHook(value);
}

/**
 * Whether an object's text is that of its `toString`. One that a program wrote comes before any hook. One from a
 * built-in class comes after, since the message of an error or the address of a URL may be what the hook hides.
 */
export function speaksByToString(object: object): boolean {
  if (!ownMethod(object, "toString")) return false;
  return !isBuiltIn(ownerOf(object, "toString") as object) || !hasHook(object);
}

/** What `{}` shows for a value that is not a number. An error from the value's own `toString` propagates. */
export function toText(value: unknown): string {
  if (!isObject(value)) return String(value);
  if (typeof value === "function") {
    // A revoked proxy has no prototype, and nothing left to hide.
    return attempt(() => Object.getPrototypeOf(value)) && hasHook(value)
      ? literal(value)
      : functionName(value);
  }
  if (!speaksByToString(value)) return literal(value);
  const isDate = classesOf(value).includes("Date") && "toISOString" in value;
  if (isDate) return (value as Date).toJSON() ?? "Invalid Date";
  // A `toString` that gives nothing, or an object, would print "undefined" or "[object Object]".
  const text: unknown = value.toString();
  return isObject(text ?? value) ? literal(value) : String(text);
}
