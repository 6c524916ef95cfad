import type { Subject } from "./built-in.js";
import { type Keys, Note, type Outline, propertyOf, recordFrom } from "./group.js";
import { classesOf, enumerableKeys, inheritedString } from "./reflect.js";
import { escapeUnsafe } from "./spelling.js";

/** What to show of an error that does not keep it in plain properties. */
interface ErrorParts {
  readonly title: string;
  readonly message: string;
  readonly keys: Keys;
}

/** An error's head and then its fields: `[TypeError: no] { code: 7 }`. */
export function outlineError(subject: Subject, parts: ErrorParts = partsOf(subject)): Outline {
  const { object, limit, framesOf } = subject;
  const { title, message, keys } = parts;
  const head = escapeUnsafe(`[${title}${message && `: ${message}`}]`);
  const fields = new Map<string | symbol, unknown>();
  for (const key of [...keys, ...causeKeys(object)]) {
    const isInHead = (key === "name" && inheritedString(object, key)) || (key === "message" && message);
    if (!isInHead) fields.set(key, propertyOf(object, key));
  }
  const frames = framesOf?.(object).map((frame) => new Note(escapeUnsafe(frame)));
  if (frames?.length) fields.set("stack", frames);
  return fields.size > 0 ? recordFrom(head, fields, limit) : head;
}

/** The fields that the language makes non-enumerable, though they tell what went wrong. Any other is meant to hide. */
function causeKeys(error: object): string[] {
  const keys = ["cause"];
  if (Array.isArray(propertyOf(error, "errors"))) keys.push("errors");
  if (classesOf(error).includes("SuppressedError")) keys.push("error", "suppressed");
  return keys.filter((key) => Object.hasOwn(error, key));
}

function partsOf({ object, name, sortKeys }: Subject): ErrorParts {
  const keys = enumerableKeys(object, sortKeys);
  // A subclass that sets no name inherits "Error", which says less than the name of its class.
  const title = inheritedString(object, "name").replace(/^Error$/, "") || name;
  return { title, message: inheritedString(object, "message"), keys };
}
