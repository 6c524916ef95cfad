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
function typeFor(letter: string): FormatType {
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

/** Binds a slot's flags, width, precision and type, such as `-8.2f`. */
export function bindSlot(text: string, surroundings: Surroundings): BoundSpec {
  const type = typeFor(text.slice(-1));
  const spec = specOf(text, type);
  const bound = bindType(type, spec, surroundings);
  if (spec.type !== "s") return bound;
  // `%s` writes a whole number as `%d` does.
  const { number } = bindType(INTEGER, spec, surroundings).layouts;
  return { ...bound, layouts: { text: bound.layouts.text, number } };
}

/** The spec in braces that says the same. Where that would refuse a flag, a slot ignores it. */
function specOf(text: string, formatType: FormatType): Spec {
  const [, flags = "", width, precision, type = ""] = /^([-+ #0]*)(\d*)(?:\.(\d+))?(.)/.exec(text) ?? [];
  const isNumber = formatType.options.includes("sign");
  const isLeft = flags.includes("-");
  const hasZeros = flags.includes("0") && isNumber && !isLeft;
  const sign = flags.includes("+") ? "+" : flags.includes(" ") ? " " : undefined;
  // In braces, a decimal object with no precision keeps all its digits.
  const usualPrecision = formatType === FIXED_POINT ? DEFAULT_PRECISION : undefined;
  return {
    fill: hasZeros ? "0" : " ",
    align: isLeft ? "<" : hasZeros ? "=" : ">",
    sign: isNumber ? sign : undefined,
    unsignedZero: false,
    alternate: flags.includes("#") || undefined,
    leadingZero: false,
    width: Number(width),
    grouping: undefined,
    precision: precision ? Number(precision) : usualPrecision,
    fractionGrouping: undefined,
    threshold: undefined,
    isLocalized: false,
    type,
  };
}
