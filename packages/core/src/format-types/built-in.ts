import { BYTES } from "./bytes.js";
import { CHARACTER } from "./character.js";
import { COMPACT } from "./compact.js";
import { FIXED_POINT } from "./fixed-point.js";
import { FLOAT } from "./float.js";
import type { FormatType } from "./format-type.js";
import { INTEGER, INTEGER_IN_BASE } from "./integer.js";
import { QUANTITY } from "./quantity.js";
import { SHORT_DURATION } from "./short-duration.js";
import { TEXT } from "./text.js";
import { TIME_AGO } from "./time-ago.js";
import { RELATIVE_TIME, TIME_DELTA } from "./time-delta.js";

/**
 * Every type but `n` and none, under which the value picks one of these. The compile-time checks read the type of
 * this table, so a line here is all that a new type needs.
 */
export const BUILT_IN_TYPES = {
  s: TEXT,
  c: CHARACTER,
  b: INTEGER_IN_BASE,
  d: INTEGER,
  o: INTEGER_IN_BASE,
  x: INTEGER_IN_BASE,
  X: INTEGER_IN_BASE,
  e: FLOAT,
  E: FLOAT,
  f: FIXED_POINT,
  F: FIXED_POINT,
  g: FLOAT,
  G: FLOAT,
  "%": FIXED_POINT,
  si: QUANTITY,
  sib: QUANTITY,
  iec: QUANTITY,
  td: TIME_DELTA,
  rd: RELATIVE_TIME,
  bytes: BYTES,
  ibytes: BYTES,
  compact: COMPACT,
  dur: SHORT_DURATION,
  ago: TIME_AGO,
} satisfies Record<string, FormatType>;

export function builtInType(name: string): FormatType | undefined {
  return Object.hasOwn(BUILT_IN_TYPES, name)
    ? BUILT_IN_TYPES[name as keyof typeof BUILT_IN_TYPES]
    : undefined;
}
