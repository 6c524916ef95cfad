import type { Subject } from "./built-in.js";
import { Note, type Outline, propertyOf, recordOf } from "./group.js";
import { enumerableKeys, inheritedString } from "./reflect.js";
import { escapeUnsafe } from "./spelling.js";

/** Not enumerable, but part of what went wrong. The last two are those of a `SuppressedError`. */
const HIDDEN_FIELDS = ["cause", "errors", "error", "suppressed"];

/** An error's head and then its fields: `[TypeError: no] { code: 7 }`. */
export function outlineError(
  { object, name, limit, sortKeys, framesOf }: Subject,
  title = inheritedString(object, "name"),
  message = inheritedString(object, "message"),
): Outline {
  const head = escapeUnsafe(`[${title.replace(/^Error$/, "") || name}${message && `: ${message}`}]`);
  const isInHead = (key: string | symbol): unknown =>
    (key === "name" && title) || (key === "message" && message);
  const keys = [
    ...enumerableKeys(object, sortKeys),
    ...HIDDEN_FIELDS.filter((key) => Object.hasOwn(object, key)),
  ];

  const fields = Object.create(null);
  for (const key of keys) if (!isInHead(key)) fields[key] = propertyOf(object, key);
  const frames = framesOf?.(object);
  if (frames?.length) fields.stack = frames.map((frame) => new Note(escapeUnsafe(frame)));
  const shown = enumerableKeys(fields);
  return shown.length > 0 ? recordOf(head, fields, shown, limit) : head;
}
