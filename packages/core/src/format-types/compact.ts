import { compactNumber, MAX_COMPACT_PRECISION } from "../quantity/compact-number.js";
import { cannotFormat } from "../spec/cannot-format.js";
import type { FormatType } from "./format-type.js";
import { A_NUMBER, type NumericOperand } from "./operands.js";

const A_COUNT: NumericOperand<number | bigint> = {
  read(value, style, place) {
    const { type, precision = 0 } = style;
    if (precision > MAX_COMPACT_PRECISION) {
      throw cannotFormat(
        value,
        type,
        place,
        `expected a precision of at most ${MAX_COMPACT_PRECISION}`,
        "LIMIT_EXCEEDED",
      );
    }
    if (Number.isNaN(value)) throw cannotFormat(value, type, place, "expected a number that is not NaN");
    return A_NUMBER.read(value, style, place);
  },
};

export const COMPACT = {
  subject: "a compact number",
  align: "right",
  options: ["= alignment", "sign", "precision"],
  takes: A_COUNT,
  write: (value, { precision, sign, locale }) => compactNumber(value, { precision, sign, locale }),
} satisfies FormatType<number | bigint>;
