import type { Sign } from "../number/sign.js";
import type { Align } from "./padding.js";

/** A part of a spec that not every type takes, by the name that a message gives it. */
export type Option =
  '"=" alignment' | "sign" | '"z"' | '"#"' | '"0"' | '","' | '"_"' | "precision" | "threshold";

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
  readonly options: readonly Option[];
}

export const GRAMMAR = "[[fill]align][sign][z][#][0][width][,|_][.precision][type]";

// In the order of the grammar, with `(threshold)` before the type. Every part is optional, so it always matches.
const PARTS =
  /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d+)?([,_])?(?:\.(\d+))?(?:\((\d+(?:\.\d*)?|\.\d+)\))?(.*)/su;

export function parseSpec(text: string): Spec {
  const [, fill, align, sign, z, hash, zero, width, separator, precision, threshold, type = ""] = PARTS.exec(
    text,
  ) as (string | undefined)[];
  const options = [
    align === "=" && '"=" alignment',
    sign && "sign",
    z && '"z"',
    hash && '"#"',
    // After a fill of its own, a zero is only the first digit of the width.
    zero && !fill && '"0"',
    separator && `"${separator}"`,
    precision && "precision",
    threshold && "threshold",
  ].filter(Boolean) as Option[];
  return {
    fill,
    align: align as Align | undefined,
    sign: (sign ?? "-") as Sign,
    width: Number(width ?? 0),
    precision: precision === undefined ? undefined : Number(precision),
    threshold: threshold === undefined ? undefined : Number(threshold),
    type,
    options,
  };
}
