import { exactDecimal, positional, roundDecimal } from "../number/decimal.js";
import { fixed } from "../number/round.js";

/** Writes a positive value like `1.2E+49`. */
export function powerOfTen(value: number | bigint, precision: number): string {
  const whole = String(value);
  const decimal = typeof value === "number" ? exactDecimal(value) : { digits: whole, point: whole.length };
  const { digits, point } = roundDecimal(decimal, precision + 1);
  return `${positional({ digits, point: 1 }, precision)}E${point > 0 ? "+" : ""}${point - 1}`;
}

/** Writes a value of 1 or more like `1.2*2^120`. */
export function powerOfTwo(exact: number | bigint, precision: number): string {
  const value = BigInt(typeof exact === "number" ? Math.floor(exact) : exact);
  const exponent = value.toString(2).length - 1;
  const figure = fixed(Number(value >> BigInt(exponent - 52)) / 2 ** 52, precision);
  return figure.startsWith("2") ? `${fixed(1, precision)}*2^${exponent + 1}` : `${figure}*2^${exponent}`;
}
