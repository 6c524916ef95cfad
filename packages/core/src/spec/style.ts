import {
  COMMAS,
  type Grouping,
  intlGrouping,
  localeGrouping,
  NIBBLES,
  UNDERSCORES,
} from "../number/grouping.js";
import { BASES, type NumberStyle } from "../number/render-number.js";
import type { Sign } from "../number/sign.js";
import { cached } from "../runtime/cache.js";
import { ALIGNS, type Padding, type Side } from "../width/padding.js";
import type { Ruler } from "../width/ruler.js";
import type { Separator, Spec } from "./parse-spec.js";

/** What a type's `write` is told of its field. Each part is `undefined` where it was not given. */
export interface FieldSpec {
  readonly sign: Sign | undefined;
  /** Whether the spec has `#`. */
  readonly alternate: true | undefined;
  readonly grouping: Separator | undefined;
  readonly precision: number | undefined;
  /** The formatter's. */
  readonly locale: string | undefined;
}

/** What a formatter's settings add to each spec. */
export interface Surroundings {
  readonly ruler: Ruler;
  readonly locale: string | undefined;
}

/** A spec with every default filled in: all that it takes to write a value and to pad it. */
export interface Style extends FieldSpec, NumberStyle, Padding, Surroundings {
  readonly threshold: number | undefined;
}

const groupingForN = /* @__PURE__ */ cached(localeGrouping);
const groupingForL = /* @__PURE__ */ cached(intlGrouping);

/** The style of a spec whose type aligns to the `usual` side. */
export function styleOf(spec: Spec, usual: Side, { ruler, locale }: Surroundings): Style {
  const { leadingZero, width } = spec;
  const fill = spec.fill ?? (leadingZero ? "0" : " ");
  const align = spec.align ?? (leadingZero && usual === "right" ? "=" : ALIGNS[usual]);
  return {
    type: spec.type,
    sign: spec.sign,
    unsignedZero: spec.unsignedZero,
    alternate: spec.alternate,
    grouping: spec.grouping,
    groups: groupsOf(spec, locale),
    precision: spec.precision,
    fractionGrouping: spec.fractionGrouping,
    threshold: spec.threshold,
    width,
    align,
    fill,
    fillWidth: fill === " " ? 1 : ruler.measure(fill) || 1,
    zeroWidth: align === "=" && fill === "0" ? width : 0,
    ruler,
    locale,
  };
}

function groupsOf({ type, grouping, isLocalized }: Spec, locale: string | undefined): Grouping | undefined {
  if (grouping === ",") return COMMAS;
  if (grouping === "_") return Object.hasOwn(BASES, type) ? NIBBLES : UNDERSCORES;
  if (locale === undefined) return undefined;
  if (isLocalized) return groupingForL(locale);
  return type === "n" ? groupingForN(locale) : undefined;
}
