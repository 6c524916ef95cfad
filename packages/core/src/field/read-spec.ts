import { builtInType } from "../format-types/built-in.js";
import { findCustomType } from "../format-types/custom.js";
import type { FormatType } from "../format-types/format-type.js";
import { checkString, expected, MAX_COUNT } from "../input/check.js";
import { wholeOf } from "../spec/cannot-format.js";
import { parseSpec } from "../spec/parse-spec.js";
import { ALIGNS, type Align, type Side } from "../width/padding.js";
import { plainSpec, writeValue } from "./bind-spec.js";

/** What a spec says of its field, whatever the value. Copies of this package hand it to each other. */
interface SpecOutline {
  /** Empty if it has none. */
  readonly type: string;
  /** Its own, or else its type's. With neither, the value decides. */
  readonly align: Side | undefined;
  readonly fill: string | undefined;
  readonly width: number;
}

/** The key of a `Formatter`'s own `outlineSpec`. Registered, so that two copies of this package agree on it. */
export const OUTLINE_SPEC: unique symbol = /* @__PURE__ */ Symbol.for("@fmt/outline-spec");

interface FormatterShape {
  formatField(value: unknown, spec: string): string;
  readonly [OUTLINE_SPEC]?: (spec: string) => SpecOutline;
}

interface SpecReading extends Pick<SpecOutline, "type" | "align"> {
  /** `formatValue` under this spec, but for a formatter's `escape`. */
  write(value: unknown): string;
  /** Pads text that stands in for a value. Where the value would decide, it goes right, as a figure does. */
  pad(text: string): string;
}

const SIDES: Readonly<Record<Align, Side>> = { "<": "left", ">": "right", "=": "right", "^": "center" };

/** Reads a spec once for many values, as the plain functions do or as a `Formatter` does. */
export function readSpec(spec: string, formatter?: FormatterShape): SpecReading {
  checkString(spec, "spec");
  if (formatter !== undefined && typeof formatter?.formatField !== "function") {
    throw new TypeError(expected("formatter", "a Formatter", formatter));
  }
  const { type, align, fill = "", width } = formatter?.[OUTLINE_SPEC]?.(spec) ?? outlineSpec(spec, new Map());
  const place = wholeOf(spec);
  const bound = plainSpec(spec);
  const padding = plainSpec(fill + ALIGNS[align ?? "right"] + Math.min(width, MAX_COUNT + 1));
  return {
    type,
    align,
    write: formatter
      ? (value) => formatter.formatField(value, spec)
      : (value) => writeValue(value, bound, place),
    pad: (text) => writeValue(text, padding, place),
  };
}

export function outlineSpec(text: string, types: ReadonlyMap<string, FormatType>): SpecOutline {
  const custom = findCustomType(text, types);
  const { type, align, fill, width } = custom?.spec ?? parseSpec(text);
  const usual = type === "n" ? "right" : (custom?.type ?? builtInType(type))?.align;
  return { type, align: align ? SIDES[align] : usual, fill, width };
}
