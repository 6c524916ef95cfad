import type { BuiltIn, Subject } from "./built-in.js";
import { outlineError } from "./errors.js";
import { collectionOf, type Group, propertyOf, recordFrom } from "./group.js";
import { outlineText } from "./language-types.js";
import { readAs } from "./reflect.js";

/**
 * The classes of the web platform, by their `Symbol.toStringTag`, since programs have a `Request` of their own. A
 * runtime may keep their internals under symbols, so those keys are not shown.
 */
export const WEB_TYPES: Readonly<Record<string, BuiltIn>> = {
  URL: outlineText,
  URLSearchParams: outlineText,
  Headers: outlineEntries,
  FormData: outlineEntries,
  Request: (subject) => outlineFields(subject, ["method", "url", "headers", "bodyUsed"]),
  Response: (subject) => outlineFields(subject, ["status", "statusText", "url", "headers", "bodyUsed"]),
  Blob: (subject) => outlineFields(subject, ["size", "type"]),
  File: (subject) => outlineFields(subject, ["name", "size", "type"]),
  DOMException(subject) {
    const { prototype, object } = subject;
    const [title, message] = [readAs(prototype, object, "name"), readAs(prototype, object, "message")];
    return outlineError(subject, { title, message, keys: Object.keys(object) });
  },
};

function outlineEntries({ object, name, prototype, limit }: Subject): Group {
  const entries = [...readAs(prototype, object, "entries").call(object)];
  return collectionOf(name, "map", entries, entries.length, limit);
}

/** What the class's accessors give, and then a subclass's fields. */
function outlineFields({ object, name, prototype, limit }: Subject, keys: readonly string[]): Group {
  const fields = new Map<string, unknown>();
  for (const key of keys) if (key in prototype) fields.set(key, readAs(prototype, object, key));
  for (const key of Object.keys(object)) if (!fields.has(key)) fields.set(key, propertyOf(object, key));
  return recordFrom(name, fields, limit);
}
