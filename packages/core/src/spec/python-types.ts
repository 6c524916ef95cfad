import { COMMAS, type Grouping, NIBBLES, UNDERSCORES } from "../number/grouping.js";
import { type NumberStyle, renderFloat, renderInteger } from "../number/render-number.js";
import { str } from "../template/conversions.js";
import { asCharacter, asFloat, asInteger, isNumeric } from "./operands.js";
import type { Option, Spec } from "./parse-spec.js";
import { cannotFormat, paddingOf, type Renderer, refuseOptions } from "./renderer.js";
import { fitText } from "./ruler.js";
import type { Settings } from "./settings.js";

/** Types `b d o x X`, and `n` or none for an integer. */
export function integerType(spec: Spec, settings: Settings): Renderer {
  const style = numberStyle(spec, isPowerOfTwoBase(spec) ? spec.type : "d", settings);
  return (
    refuseOptions(spec, "an integer", numberOptions(spec)) ??
    ((value, place) => renderInteger(asInteger(value, spec.type, place), style))
  );
}

/** Types `e E f F g G %`, and `n` or none for a float. */
export function floatType(spec: Spec, settings: Settings): Renderer {
  const style = numberStyle(spec, spec.type === "n" ? "g" : spec.type, settings);
  return (
    refuseOptions(spec, "a float", [...numberOptions(spec), '"z"', "precision"]) ??
    ((value, place) => renderFloat(asFloat(value, spec.type, place), style))
  );
}

/** Type `c`. Python pads it as it does a number. */
export function characterType(spec: Spec, { ruler }: Settings): Renderer {
  const padding = paddingOf(spec, ">", ruler);
  return (
    refuseOptions(spec, "a character", ['"=" alignment', '"0"']) ??
    ((value, place) => fitText(asCharacter(value, place), padding, ruler))
  );
}

/** Type `s`, and none for anything but a number. */
export function textType(spec: Spec, { ruler }: Settings): Renderer {
  const padding = paddingOf(spec, "<", ruler);
  return (
    refuseOptions(spec, "text", ['"0"', "precision"]) ??
    ((value, place) => {
      if (!isNumeric(value)) return fitText(str(value), padding, ruler, spec.precision);
      throw cannotFormat(value, "s", place, 'expected text; drop the "s", or convert with "!s"');
    })
  );
}

/** Type `n` and no type, where the value decides. JavaScript's one number type has to stand for Python's two. */
export function inferredType(spec: Spec, settings: Settings): Renderer {
  const integer = integerType(spec, settings);
  const float = floatType(spec, settings);
  const other = spec.type === "" ? textType(spec, settings) : float;
  return (value, place) => {
    if (typeof value !== "number")
      return typeof value === "bigint" ? integer(value, place) : other(value, place);
    return spec.precision === undefined && Number.isSafeInteger(value)
      ? integer(value, place)
      : float(value, place);
  };
}

function isPowerOfTwoBase({ type }: Spec): boolean {
  return /[boxX]/.test(type);
}

function numberOptions(spec: Spec): Option[] {
  const separators: Option[] = spec.type === "n" ? [] : isPowerOfTwoBase(spec) ? ['"_"'] : ['","', '"_"'];
  return ['"=" alignment', "sign", '"#"', '"0"', ...separators];
}

function groupingOf(spec: Spec, settings: Settings): Grouping | undefined {
  if (spec.type === "n") return settings.localeGrouping;
  if (spec.options.includes('"_"')) return isPowerOfTwoBase(spec) ? NIBBLES : UNDERSCORES;
  return spec.options.includes('","') ? COMMAS : undefined;
}

function numberStyle(spec: Spec, type: string, settings: Settings): NumberStyle {
  return {
    type,
    sign: spec.sign,
    unsignedZero: spec.options.includes('"z"'),
    alternate: spec.options.includes('"#"'),
    precision: spec.precision,
    grouping: groupingOf(spec, settings),
    padding: paddingOf(spec, ">", settings.ruler),
  };
}
