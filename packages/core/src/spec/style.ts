import { COMMAS, type Grouping, NIBBLES, UNDERSCORES } from "../number/grouping.js";
import { BASES, type NumberStyle } from "../number/render-number.js";
import type { Align } from "../width/padding.js";
import type { Ruler } from "../width/ruler.js";
import type { Spec } from "./parse-spec.js";

/** A spec with every default filled in: all that a type needs to write a value. */
export interface Style extends NumberStyle {
  readonly threshold: number | undefined;
  readonly ruler: Ruler;
}

/** The style of a spec whose type aligns as `usual`. `locale` is the grouping of type `n`. */
export function styleOf(spec: Spec, usual: Align, ruler: Ruler, locale?: Grouping): Style {
  const { type, sign, flags, width, precision, threshold } = spec;
  const hasZero = flags.includes("0");
  const { fill = hasZero ? "0" : " ", align = hasZero && usual === ">" ? "=" : usual } = spec;
  const grouping = flags.includes(",")
    ? COMMAS
    : flags.includes("_")
      ? BASES[type]
        ? NIBBLES
        : UNDERSCORES
      : type === "n"
        ? locale
        : undefined;
  const fillWidth = ruler.measure(fill) || 1;
  return { type, sign, flags, width, precision, threshold, fill, fillWidth, align, grouping, ruler };
}
