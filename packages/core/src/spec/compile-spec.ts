import { compileDateSpec } from "../date/date-spec.js";
import type { Place } from "../format-error.js";
import { MAX_COUNT } from "../input/check.js";
import { describe } from "../input/describe.js";
import { str } from "../template/conversions.js";
import { FORMAT, isFormattable } from "./formattable.js";
import { GRAMMAR, parseSpec, type Spec } from "./parse-spec.js";
import { characterType, floatType, inferredType, integerType, textType } from "./python-types.js";
import { prefixType, relativeTimeType, timeDeltaType } from "./quantity-types.js";
import { cannotFormat, paddingOf, type Renderer, refuse } from "./renderer.js";
import type { Settings } from "./settings.js";
import { type Shortcut, shortcutFor } from "./shortcut.js";

const TYPES: Readonly<Record<string, (spec: Spec, settings: Settings) => Renderer>> = {
  "": inferredType,
  n: inferredType,
  s: textType,
  c: characterType,
  b: integerType,
  d: integerType,
  o: integerType,
  x: integerType,
  X: integerType,
  e: floatType,
  E: floatType,
  f: floatType,
  F: floatType,
  g: floatType,
  G: floatType,
  "%": floatType,
  si: prefixType,
  sib: prefixType,
  iec: prefixType,
  td: timeDeltaType,
  rd: relativeTimeType,
};

/** Builds the renderer for the text after a field's colon. */
export function compileSpec(text: string, settings: Settings): Renderer {
  const spec = parseSpec(text);
  const render = text === "" ? str : typeRenderer(spec, settings);
  let renderDate: ((date: Date, place: Place) => string) | undefined;

  const renderAny: Renderer = (value, place) => {
    if ((typeof value !== "object" && typeof value !== "function") || value === null)
      return render(value, place);
    if (isFormattable(value)) return checkResult(value[FORMAT](text), value, "[FORMAT]", place);
    if (!(value instanceof Date)) return render(value, place);
    if (Number.isNaN(value.getTime())) throw cannotFormat(value, "", place, "expected a valid date");
    renderDate ??= isPaddingOnly(spec) ? render : dateRenderer(text, place);
    return renderDate(value, place);
  };
  renderAny.shortcut = shortcutOf(spec, settings);
  return renderAny;
}

function shortcutOf(spec: Spec, { ruler }: Settings): Shortcut | undefined {
  const { type, align, width, precision, options } = spec;
  const isPlain = options.every((option) => option === '"0"' || option === '","' || option === "precision");
  if (!isPlain || refuseExcess(spec)) return undefined;
  // With no type and no alignment, text goes left and numbers go right. The shortcut takes the text.
  const isText = type === "s" || (type === "" && width > 0 && !align);
  const padding = paddingOf(spec, isText ? "<" : ">", ruler);
  return shortcutFor(isText ? "s" : type, precision, options.includes('","'), padding);
}

export function isPaddingOnly({ type, options }: Spec): boolean {
  return type === "" && options.length === 0;
}

/** Refuses a width or precision past the limit; otherwise gives nothing. */
export function refuseExcess({ type, width, precision = 0 }: Spec): Renderer | undefined {
  if (width <= MAX_COUNT && precision <= MAX_COUNT) return undefined;
  return refuse(type, `expected a width and a precision of at most ${MAX_COUNT}`, "LIMIT_EXCEEDED");
}

/** Passes on what the user's own `source` made of `value`, if that is a string. */
export function checkResult(result: unknown, value: unknown, source: string, place: Place): string {
  if (typeof result === "string") return result;
  throw cannotFormat(value, "", place, `expected ${source} to return a string, got ${describe(result)}`);
}

function typeRenderer(spec: Spec, settings: Settings): Renderer {
  const { type } = spec;
  const build = Object.hasOwn(TYPES, type) ? TYPES[type] : undefined;
  if (build) return refuseExcess(spec) ?? build(spec, settings);
  if (/^[a-z]+$/i.test(type)) return refuse(type, `expected one of the types${Object.keys(TYPES).join(" ")}`);
  return refuse("", /%[-_0^:]*[a-z]/i.test(type) ? "expected a Date" : `expected a spec like ${GRAMMAR}`);
}

function dateRenderer(text: string, place: Place): (date: Date, place: Place) => string {
  if (/%./s.test(text)) return compileDateSpec(text, place);
  return refuse("", "expected directives such as %Y-%m-%d, or only fill, align and width");
}
