import { brand, isInstance } from "../runtime/brand.js";
import { showControls } from "./describe.js";

/** What went wrong. These names are stable; the wording of a message is not. */
export type FormatErrorCode =
  | "INVALID_TEMPLATE"
  | "INVALID_SPEC"
  | "INVALID_VALUE"
  | "MISSING_ARGUMENT"
  | "SURPLUS_ARGUMENT"
  | "FORBIDDEN_PATH"
  | "LIMIT_EXCEEDED";

/** A stretch of a template: from `start` up to, but not including, `end`. */
export interface Place {
  readonly template: string;
  readonly start: number;
  readonly end: number;
}

const MAX_FIELD_SHOWN = 60;

/**
 * A bad template or spec, or a value that does not suit its spec.
 *
 * ```js
 * format("Total: {:d}", 1.5); // throws FormatError: Cannot format 1.5 with type "d" in {:d}
 * ```
 */
export class FormatError extends Error {
  override readonly name = "FormatError";
  readonly code: FormatErrorCode;
  /** The whole template, or the spec or pattern where there is no template. */
  readonly template: string;
  /** The index in `template` at which the field starts. */
  readonly position: number;

  constructor(message: string, details: { code: FormatErrorCode; template: string; position: number }) {
    super(message);
    this.code = details.code;
    this.template = details.template;
    this.position = details.position;
    brand(this, "FormatError");
  }

  /** @internal An error from another copy of this package is an instance too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "FormatError");
  }
}

/** Builds the error for a field. It reads `<action> in <field>: <rule> (at position <n>)`. */
export function errorAt(place: Place, code: FormatErrorCode, action: string, rule: string): FormatError {
  const { template, start, end } = place;
  const field = template.slice(start, Math.min(end, start + MAX_FIELD_SHOWN));
  const shown = field.length < end - start ? `${field}…` : field;
  const position = end - start < template.length ? ` (at position ${start})` : "";
  const message = `${action}${shown && ` in ${shown}`}: ${rule}${position}`;
  return new FormatError(showControls(message), { code, template, position: start });
}
