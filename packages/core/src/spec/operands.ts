import { type Duration, toSeconds } from "../duration/duration.js";
import type { Place } from "../input/format-error.js";
import { cannotFormat } from "./renderer.js";

const MAX_CODE_POINT = 0x10ffff;

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function asNumeric(value: unknown, type: string, place: Place): number | bigint {
  if (isNumeric(value)) return value;
  throw cannotFormat(value, type, place, "expected a number or a bigint");
}

export function asInteger(value: unknown, type: string, place: Place): number | bigint {
  if (Number.isInteger(value) || typeof value === "bigint") return value as number | bigint;
  throw cannotFormat(value, type, place, "expected a whole number or a bigint");
}

export function asFloat(value: unknown, type: string, place: Place): number {
  if (typeof value === "number") return value;
  const float = Number(asNumeric(value, type, place));
  if (Number.isFinite(float)) return float;
  throw cannotFormat(value, type, place, 'expected a value below 1.8e308; type "d" has no such limit');
}

export function asCharacter(value: unknown, place: Place): string {
  const code = asInteger(value, "c", place);
  if (code >= 0 && code <= MAX_CODE_POINT) return String.fromCodePoint(Number(code));
  throw cannotFormat(value, "c", place, "expected a code point from 0 to 0x10ffff");
}

export function asSeconds(value: unknown, type: string, place: Place): number {
  try {
    return toSeconds(value as Duration);
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw cannotFormat(value, type, place, error.message.replace("Expected", "expected"));
  }
}
