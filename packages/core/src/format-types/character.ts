import { cannotFormat } from "../spec/cannot-format.js";
import type { FormatType } from "./format-type.js";
import { A_WHOLE_NUMBER, type NumericOperand } from "./operands.js";

const MAX_CODE_POINT = 0x10ffff;

const A_CODE_POINT: NumericOperand<string> = {
  read(value, style, place) {
    const code = A_WHOLE_NUMBER.read(value, style, place);
    if (code >= 0 && code <= MAX_CODE_POINT) return String.fromCodePoint(Number(code));
    throw cannotFormat(value, "c", place, "expected a code point from 0 to 0x10ffff");
  },
};

export const CHARACTER = {
  subject: "a character",
  align: "right",
  options: ["= alignment", "leading 0", "grouped fraction"],
  takes: A_CODE_POINT,
  write: (character) => character,
} satisfies FormatType<string>;
