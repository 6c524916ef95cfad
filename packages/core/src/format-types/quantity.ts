import { IEC_SYMBOLS, SI_SYMBOLS } from "../quantity/prefixes.js";
import { siText } from "../quantity/si-text.js";
import type { FormatType } from "./format-type.js";
import { A_NUMBER } from "./operands.js";

/** `si`, `sib` and `iec`. */
export const QUANTITY = {
  subject: "a quantity",
  align: "right",
  options: ["= alignment", "sign", "precision", "threshold"],
  takes: A_NUMBER,
  write: (value, { type, sign, precision, threshold }) =>
    siText(
      value,
      type === "si" ? 1000 : 1024,
      type === "iec" ? IEC_SYMBOLS : SI_SYMBOLS,
      sign,
      precision,
      threshold,
    ),
  isNarrow: true,
} satisfies FormatType<number | bigint>;
