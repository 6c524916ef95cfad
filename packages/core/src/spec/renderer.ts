import { describe } from "../input/describe.js";
import { errorAt, type FormatError, type FormatErrorCode, type Place } from "../input/format-error.js";
import type { ShortcutMaker } from "./shortcut.js";

/** Writes one value under one spec. It serves every field with that spec, so `place` says which one this is. */
export interface Renderer {
  (value: unknown, place: Place): string;
  shortcut?: ShortcutMaker | undefined;
}

/** The error for a value and a type that do not go together. `rule` says what was expected. */
export function cannotFormat(
  value: unknown,
  type: string,
  place: Place,
  rule: string,
  code: FormatErrorCode = "INVALID_VALUE",
): FormatError {
  return errorAt(
    place,
    code,
    `Cannot format ${describe(value)}${type && ` with type ${describe(type)}`}`,
    rule,
  );
}

/** A renderer for a spec that is wrong. It waits for a value, since one with `[FORMAT]` takes any spec. */
export function refuse(type: string, rule: string, code: FormatErrorCode = "INVALID_SPEC"): Renderer {
  return (value, place) => {
    throw cannotFormat(value, type, place, rule, code);
  };
}
