import { type BoundSpec, bindType } from "../field/bind-type.js";
import { CHARACTER } from "../format-types/character.js";
import { FIXED_POINT } from "../format-types/fixed-point.js";
import { FLOAT } from "../format-types/float.js";
import type { FormatType, Operand } from "../format-types/format-type.js";
import { INTEGER, INTEGER_IN_BASE } from "../format-types/integer.js";
import { A_FINITE_NUMBER } from "../format-types/operands.js";
import { readText, TEXT } from "../format-types/text.js";
import { DEFAULT_PRECISION } from "../number/float.js";
import { cannotFormat } from "../spec/cannot-format.js";
import type { Spec } from "../spec/parse-spec.js";
import type { Surroundings } from "../spec/style.js";
import type { SlotFlags, SlotType } from "./parse-printf.js";

/** Unlike `{:d}`, `%d` takes a float and drops its fraction. */
const A_TRUNCATED_NUMBER: Operand<number | bigint> = {
  read(value, style, place) {
    const number = A_FINITE_NUMBER.read(value, style, place);
    return typeof number === "bigint" ? number : Math.trunc(number);
  },
};

/** Unlike `{:c}`, `%c` also takes the character itself. */
const ONE_CHARACTER: Operand<string> = {
  read(value, style, place) {
    if (typeof value !== "string") return CHARACTER.takes.read(value, style, place);
    if (/^.$/su.test(value)) return value;
    throw cannotFormat(value, "c", place, "expected one character or its code point");
  },
};

/** A slot's type is one of those in braces, which may take other values here. */
function typeFor(letter: SlotType): FormatType {
  switch (letter) {
    case "s":
    case "r":
    case "a":
      return { ...TEXT, takes: { read: readText } };
    case "c":
      return { ...CHARACTER, takes: ONE_CHARACTER };
    case "d":
    case "i":
    case "u":
      return { ...INTEGER, takes: A_TRUNCATED_NUMBER };
    case "o":
    case "x":
    case "X":
      return INTEGER_IN_BASE;
    case "f":
    case "F":
      return FIXED_POINT;
    default:
      return FLOAT;
  }
}

/** A slot whose width and precision are known. A negative width aligns left. */
export interface SlotSpec {
  readonly type: SlotType;
  readonly flags: SlotFlags;
  readonly width: number;
  readonly precision: number | undefined;
}

export function bindSlot(slot: SlotSpec, surroundings: Surroundings): BoundSpec {
  const type = typeFor(slot.type);
  const spec = specOf(slot, type);
  const bound = bindType(type, spec, surroundings);
  if (slot.type !== "s") return bound;
  // `%s` writes a whole number as `%d` does.
  const { number } = bindType(INTEGER, spec, surroundings).layouts;
  return { ...bound, layouts: { text: bound.layouts.text, number } };
}

/** The spec in braces that says the same. Where that would refuse a flag, a slot ignores it. */
function specOf({ type, flags, width, precision }: SlotSpec, formatType: FormatType): Spec {
  const isNumber = formatType.options.includes("sign");
  const isLeft = flags.isLeft || width < 0;
  const hasZeros = flags.hasZeros && isNumber && !isLeft;
  return {
    fill: hasZeros ? "0" : " ",
    align: isLeft ? "<" : hasZeros ? "=" : ">",
    sign: isNumber ? flags.sign : undefined,
    unsignedZero: false,
    alternate: flags.alternate,
    leadingZero: false,
    width: Math.abs(width),
    grouping: undefined,
    // In braces, a decimal object with no precision keeps all its digits.
    precision: precision ?? (formatType === FIXED_POINT ? DEFAULT_PRECISION : undefined),
    fractionGrouping: undefined,
    threshold: undefined,
    isLocalized: false,
    type,
  };
}
