import type { Sign } from "../number/sign.js";
import type { Align } from "../width/padding.js";

/** A spec taken apart. Whether its parts suit its type, and its type a value, is decided later. */
export interface Spec {
  readonly fill: string | undefined;
  readonly align: Align | undefined;
  readonly sign: Sign;
  readonly width: number;
  readonly precision: number | undefined;
  readonly threshold: number | undefined;
  /** Whatever follows the options. */
  readonly type: string;
  /** Marks those it has of the options that not every type takes: `=+z#0,_.(`, where `+` is for any sign. */
  readonly flags: string;
}

// In the order of the grammar, with `(threshold)` before the type. Every part is optional, so it always matches.
const PARTS =
  /^(?:(.)?([<>=^]))?([-+ ])?(z?#?)(0?)(\d*)([,_]?)(?:\.(\d+))?(?:\((\d+(?:\.\d*)?|\.\d+)\))?(.*)/su;

export function parseSpec(text: string): Spec {
  const [, fill, align, sign, modes, zero, width, separator, precision, threshold, type = ""] = PARTS.exec(
    text,
  ) as (string | undefined)[];
  // After a fill of its own, a zero is only the first digit of the width.
  const marks = [
    align === "=" ? align : "",
    sign && "+",
    modes,
    fill ? "" : zero,
    separator,
    precision && ".",
    threshold && "(",
  ];
  return {
    fill,
    align: align as Align | undefined,
    sign: (sign ?? "-") as Sign,
    width: Number(width),
    precision: precision ? Number(precision) : undefined,
    threshold: threshold ? Number(threshold) : undefined,
    type,
    flags: marks.join(""),
  };
}
