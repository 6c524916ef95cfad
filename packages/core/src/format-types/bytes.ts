import { formatBytes } from "../quantity/format-bytes.js";
import type { FormatType } from "./format-type.js";
import { A_FINITE_NUMBER } from "./operands.js";

/** `bytes` and `ibytes`. */
export const BYTES = {
  subject: "a size",
  align: "right",
  options: ["= alignment", "sign", "precision"],
  takes: A_FINITE_NUMBER,
  write: (value, { type, precision, sign, locale }) =>
    formatBytes(value, { mode: type === "ibytes" ? "iec" : "decimal", precision, sign, locale }),
} satisfies FormatType<number | bigint>;
