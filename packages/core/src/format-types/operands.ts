// What several types take.
import { type Duration, type DurationFields, toSeconds } from "../duration/duration.js";
import type { Place } from "../input/format-error.js";
import { cannotFormat, withDecimalHint } from "../spec/cannot-format.js";
import type { Operand } from "./format-type.js";

export type NumericOperand<Value, Other = never> = Operand<
  Value,
  number | bigint | Other,
  "expected a number or a bigint"
>;

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export const A_NUMBER: NumericOperand<number | bigint> = {
  read(value, { type }, place) {
    if (isNumeric(value)) return value;
    throw cannotFormat(value, type, place, withDecimalHint("expected a number or a bigint", value));
  },
};

export const A_FINITE_NUMBER: NumericOperand<number | bigint> = {
  read(value, style, place) {
    const number = A_NUMBER.read(value, style, place);
    if (typeof number === "bigint" || Number.isFinite(number)) return number;
    throw cannotFormat(value, style.type, place, "expected a finite number");
  },
};

export const A_WHOLE_NUMBER: NumericOperand<number | bigint> = {
  read(value, { type }, place) {
    if (Number.isInteger(value) || typeof value === "bigint") return value as number | bigint;
    throw cannotFormat(value, type, place, withDecimalHint("expected a whole number or a bigint", value));
  },
};

/** A unit that is `null` is read as zero. */
type GivenDuration = number | { readonly [Unit in keyof DurationFields]: DurationFields[Unit] | null };

/** A duration, read as seconds. */
export const A_DURATION: Operand<
  number,
  GivenDuration,
  "expected seconds or an object such as { minutes: 5 }"
> = {
  read: (value, { type }, place) => readWith(() => toSeconds(value as Duration), value, type, place),
};

/** Calls a reader that is made for a function's arguments, and turns its complaint into one about the field. */
export function readWith<Value>(read: () => Value, value: unknown, type: string, place: Place): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TypeError || error instanceof RangeError)) throw error;
    throw cannotFormat(value, type, place, error.message.replace("Expected", "expected"));
  }
}
