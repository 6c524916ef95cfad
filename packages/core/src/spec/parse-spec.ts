import type { Sign } from "../number/sign.js";
import type { Align } from "../width/padding.js";

/** A spec taken apart. Whether its parts suit its type, and its type a value, is decided later. */
export interface Spec {
  readonly fill: string | undefined;
  readonly align: Align | undefined;
  readonly sign: Sign | undefined;
  /** `z`. */
  readonly unsignedZero: boolean;
  /** `#`. */
  readonly alternate: true | undefined;
  /** `0`. After a fill, a zero is only the first digit of the width. */
  readonly leadingZero: boolean;
  readonly width: number;
  readonly grouping: Separator | undefined;
  readonly precision: number | undefined;
  readonly fractionGrouping: Separator | undefined;
  readonly threshold: number | undefined;
  /** `L`. */
  readonly isLocalized: boolean;
  /** Whatever follows the options. */
  readonly type: string;
}

export type Separator = "," | "_";

/** The options that not every type takes, by the names that messages give them, each with its test. */
const OPTIONS = {
  "= alignment": (spec: Spec): boolean => spec.align === "=",
  sign: (spec: Spec): boolean => spec.sign !== undefined,
  z: (spec: Spec): boolean => spec.unsignedZero,
  "#": (spec: Spec): boolean => spec.alternate === true,
  "leading 0": (spec: Spec): boolean => spec.leadingZero,
  comma: (spec: Spec): boolean => spec.grouping === ",",
  underscore: (spec: Spec): boolean => spec.grouping === "_",
  precision: (spec: Spec): boolean => spec.precision !== undefined,
  "grouped fraction": (spec: Spec): boolean => spec.fractionGrouping !== undefined,
  threshold: (spec: Spec): boolean => spec.threshold !== undefined,
  L: (spec: Spec): boolean => spec.isLocalized,
};

export type Option = keyof typeof OPTIONS;

// In the order of the grammar. Every part is optional, so it always matches.
const PARTS =
  /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d*)([,_])?(?:\.(?=[\d,_])(\d+)?([,_])?)?(?:\((\d+(?:\.\d*)?|\.\d+)\))?(L(?=.$))?(.*)/su;

export function parseSpec(text: string): Spec {
  const [
    ,
    fill,
    align,
    sign,
    z,
    hash,
    zero,
    width,
    grouping,
    precision,
    fractionGrouping,
    threshold,
    L,
    type = "",
  ] = PARTS.exec(text) as (string | undefined)[];
  return {
    fill,
    align: align as Align | undefined,
    sign: sign as Sign | undefined,
    unsignedZero: z !== undefined,
    alternate: hash ? true : undefined,
    leadingZero: zero !== undefined && fill === undefined,
    width: Number(width),
    grouping: grouping as Separator | undefined,
    precision: precision ? Number(precision) : undefined,
    fractionGrouping: fractionGrouping as Separator | undefined,
    threshold: threshold ? Number(threshold) : undefined,
    isLocalized: L !== undefined,
    type,
  };
}

/** The first option of a spec that is not one of `taken`. */
export function strayOption(spec: Spec, taken: readonly Option[]): Option | undefined {
  for (const option of Object.keys(OPTIONS) as Option[]) {
    if (OPTIONS[option](spec) && !taken.includes(option)) return option;
  }
  return undefined;
}

/** Whether a spec has nothing but fill, align and width. */
export function isPaddingOnly(spec: Spec): boolean {
  return spec.type === "" && strayOption(spec, []) === undefined;
}
