import { renderFloat } from "../number/render-number.js";
import { cannotFormat } from "../spec/cannot-format.js";
import type { Option } from "../spec/parse-spec.js";
import type { FormatType } from "./format-type.js";
import { A_NUMBER, type NumericOperand } from "./operands.js";

export const A_FLOAT: NumericOperand<number> = {
  read(value, style, place) {
    if (typeof value === "number") return value;
    const float = Number(A_NUMBER.read(value, style, place));
    if (Number.isFinite(float)) return float;
    throw cannotFormat(
      value,
      style.type,
      place,
      'expected a value below 1.8e308; type "d" has no such limit',
    );
  },
};

export const FLOAT_OPTIONS = [
  "= alignment",
  "sign",
  "z",
  "#",
  "leading 0",
  "comma",
  "underscore",
  "precision",
  "grouped fraction",
] satisfies Option[];

/** `e` and `g`, which may write an exponent. */
export const FLOAT = {
  subject: "a float",
  align: "right",
  options: FLOAT_OPTIONS,
  takes: A_FLOAT,
  write: renderFloat,
  isNarrow: true,
} satisfies FormatType<number>;
