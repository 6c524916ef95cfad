import type { BuiltIn, Subject } from "./built-in.js";
import { outlineError } from "./errors.js";
import { collectionOf, type Group, propertyOf, recordOf } from "./group.js";
import { outlineBox } from "./language-types.js";
import { readAs } from "./reflect.js";

/** The classes of the web platform, by their `Symbol.toStringTag`, since programs have a `Request` of their own. */
export const WEB_TYPES: Readonly<Record<string, BuiltIn>> = {
  URL: (subject) => outlineBox(subject, subject.prototype.toString),
  URLSearchParams: (subject) => outlineBox(subject, subject.prototype.toString),
  Headers: outlineEntries,
  FormData: outlineEntries,
  Request: (subject) => outlineFields(subject, ["method", "url", "headers", "bodyUsed"]),
  Response: (subject) => outlineFields(subject, ["status", "statusText", "url", "headers", "bodyUsed"]),
  Blob: (subject) => outlineFields(subject, ["size", "type"]),
  File: (subject) => outlineFields(subject, ["name", "size", "type"]),
  DOMException(subject) {
    const { prototype, object } = subject;
    return outlineError(subject, readAs(prototype, object, "name"), readAs(prototype, object, "message"));
  },
};

function outlineEntries({ object, name, prototype, limit }: Subject): Group {
  const entries = [...readAs(prototype, object, "entries").call(object)];
  return collectionOf(name, "map", entries, entries.length, limit);
}

/** What the class's accessors give, and then a subclass's fields. A runtime keeps its internals under symbols. */
function outlineFields({ object, name, prototype, limit }: Subject, keys: readonly string[]): Group {
  const fields = Object.create(null);
  for (const key of keys) fields[key] = readAs(prototype, object, key);
  for (const key of Object.keys(object)) fields[key] ??= propertyOf(object, key);
  return recordOf(name, fields, Object.keys(fields), limit);
}
