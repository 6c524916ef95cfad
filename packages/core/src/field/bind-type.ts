import type { FormatType } from "../format-types/format-type.js";
import { MAX_COUNT } from "../input/check.js";
import type { FormatErrorCode, Place } from "../input/format-error.js";
import { cannotFormat, checkResult, withDecimalHint } from "../spec/cannot-format.js";
import { type Spec, strayOption } from "../spec/parse-spec.js";
import { type Style, type Surroundings, styleOf } from "../spec/style.js";
import { pad } from "../width/padding.js";
import { type Layouts, layoutsOf, NO_LAYOUTS } from "./layouts.js";

/** A spec, ready for its values. */
export interface BoundSpec {
  /** Writes and pads any value. It serves every field with this spec, so `place` says which one this is. */
  readonly render: (value: unknown, place: Place) => string;
  readonly layouts: Layouts;
  /** Its style, where it writes text. */
  readonly textStyle?: Style | undefined;
}

/** Binds a spec to its type, if the type takes its options. */
export function bindChecked(type: FormatType, spec: Spec, surroundings: Surroundings): BoundSpec {
  const { width, precision = 0, threshold = 1 } = spec;
  if (Math.max(width, precision) > MAX_COUNT) {
    return refuse(spec.type, `expected a width and a precision of at most ${MAX_COUNT}`, "LIMIT_EXCEEDED");
  }
  if (spec.isLocalized && (spec.type === "n" || !type.options.includes("L")))
    return refuseLocalized(spec.type);
  const stray = strayOption(spec, type.options);
  if (stray) return refuse(spec.type, `${type.subject} takes no ${stray}`);
  if ((spec.isLocalized || spec.type === "n") && (spec.grouping || spec.fractionGrouping)) {
    return refuse(spec.type, 'expected no "," or "_", since the locale gives the separators');
  }
  if (threshold === 0 || threshold === Infinity)
    return refuse(spec.type, "expected a finite threshold above 0");
  return bindType(type, spec, surroundings);
}

export function bindType(type: FormatType, spec: Spec, surroundings: Surroundings): BoundSpec {
  const style = styleOf(spec, type.align, surroundings);
  const {
    takes: { read },
    write,
    isNarrow,
  } = type;
  const source = `type "${spec.type}"`;
  const fillsAfterSign = style.align === "=" && type.options.includes("sign");
  return {
    render(value, place) {
      const text = checkResult(write(read(value, style, place), style), value, source, place);
      if (style.width === 0) return text;
      const width = isNarrow ? text.length : style.ruler.measure(text);
      if (!fillsAfterSign) return pad(text, width, style);
      const sign = signOf(text, style);
      return pad(text.slice(sign.length), width, style, sign);
    },
    layouts: layoutsOf(type, style),
    textStyle: type.layout === "text" ? style : undefined,
  };
}

/** The sign that a number starts with, and its base's prefix. A locale may have U+2212, after a direction mark. */
function signOf(text: string, { alternate }: Style): string {
  return (alternate ? /^[-+ ]?(?:0[boxX])?/ : /^(?:\p{Cf}*[-+ \u2212])?/u).exec(text)?.[0] ?? "";
}

/** A spec that is wrong. It waits for a value, since one with `[FORMAT]` takes any spec. */
export function refuse(type: string, rule: string, code: FormatErrorCode = "INVALID_SPEC"): BoundSpec {
  return {
    render(value, place) {
      throw cannotFormat(value, type, place, type ? rule : withDecimalHint(rule, value), code);
    },
    layouts: NO_LAYOUTS,
  };
}

export function refuseLocalized(type: string): BoundSpec {
  return refuse(type, 'expected "L" only before the types d f F %');
}
