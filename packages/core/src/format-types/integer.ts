import { renderInteger } from "../number/render-number.js";
import type { FormatType } from "./format-type.js";
import { A_WHOLE_NUMBER } from "./operands.js";

export const INTEGER = {
  subject: "an integer",
  align: "right",
  // As in CPython, a grouped fraction is no error where there is no fraction.
  options: ["= alignment", "sign", "#", "leading 0", "comma", "underscore", "grouped fraction", "L"],
  takes: A_WHOLE_NUMBER,
  write: renderInteger,
  isNarrow: true,
  layout: "integer",
} satisfies FormatType<number | bigint>;

export const INTEGER_IN_BASE = {
  subject: "an integer in base 2, 8 or 16",
  align: "right",
  options: ["= alignment", "sign", "#", "leading 0", "underscore", "grouped fraction"],
  takes: A_WHOLE_NUMBER,
  write: renderInteger,
  isNarrow: true,
} satisfies FormatType<number | bigint>;
