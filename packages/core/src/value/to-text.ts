import { hidesFields, INSPECT } from "./inspect-hook.js";
import { isBuiltIn } from "./lineage.js";
import { literal } from "./literal.js";
import { printerOf } from "./printers.js";
import { attempt, chainOf, classesOf, functionName, isObject, ownerOf, ownMethod } from "./reflect.js";

function hasHook(object: object): boolean {
  return printerOf(object) !== undefined || hidesFields(object);
}

/** Whether an object says how it is written, by a `toString` or a hook, so that its fields are not to be listed. */
export function hasOwnText(value: unknown): boolean {
  if (!isObject(value) || typeof value === "function") return false;
  return ownMethod(value, "toString") !== undefined || hasHook(value);
}

/**
 * Whether an object's text is that of its `toString`. One from a built-in class comes after any hook, since the
 * message of an error or the address of a URL may be what the hook hides. One that a program wrote comes first,
 * unless Node's hook was added further down, by a subclass or the object itself, to hide what it inherits.
 */
export function speaksByToString(object: object): boolean {
  if (!ownMethod(object, "toString")) return false;
  const owner = ownerOf(object, "toString") as object;
  if (isBuiltIn(owner)) return !hasHook(object);
  const hookOwner = ownerOf(object, INSPECT);
  return !hookOwner || chainOf(owner).includes(hookOwner) || !hidesFields(object);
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
