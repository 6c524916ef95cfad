import { MAX_COUNT } from "../input/check.js";
import { type Decimal, type DecimalObject, readDecimal } from "../number/decimal.js";
import { renderDecimal, renderFloat } from "../number/render-number.js";
import { cannotFormat } from "../spec/cannot-format.js";
import { A_FLOAT, FLOAT_OPTIONS } from "./float.js";
import type { FormatType } from "./format-type.js";
import type { NumericOperand } from "./operands.js";

const A_FLOAT_OR_DECIMAL: NumericOperand<number | Decimal, DecimalObject> = {
  read(value, style, place) {
    const decimal = typeof value === "object" && readDecimal(value);
    if (!decimal) return A_FLOAT.read(value, style, place);
    // A short numeral can stand for any number of zeros. Those that a precision drops are never written.
    const zeros =
      style.precision === undefined
        ? Math.max(decimal.exponent, -decimal.exponent - decimal.digits.length)
        : decimal.exponent;
    if (zeros <= MAX_COUNT) return decimal;
    const rule = `expected an exponent that adds at most ${MAX_COUNT} zeros`;
    throw cannotFormat(value, style.type, place, rule, "LIMIT_EXCEEDED");
  },
};

/** `f` and `%`. */
export const FIXED_POINT = {
  subject: "a float",
  align: "right",
  options: /* @__PURE__ */ withL(FLOAT_OPTIONS),
  takes: A_FLOAT_OR_DECIMAL,
  write: (value, style) =>
    typeof value === "number" ? renderFloat(value, style) : renderDecimal(value, style),
  isNarrow: true,
  layout: "fixed",
} satisfies FormatType<number | Decimal>;

/** A spread outside a function would keep the type in every bundle. */
function withL<Taken>(options: readonly Taken[]): (Taken | "L")[] {
  return [...options, "L"];
}
