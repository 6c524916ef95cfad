import { compileDateSpec, type DateRenderer } from "../date/date-spec.js";
import { isDate } from "../date/instant.js";
import { isTemporal } from "../date/temporal.js";
import { BUILT_IN_TYPES, builtInType } from "../format-types/built-in.js";
import { findCustomType } from "../format-types/custom.js";
import { FLOAT } from "../format-types/float.js";
import type { FormatType } from "../format-types/format-type.js";
import { INTEGER } from "../format-types/integer.js";
import { TEXT } from "../format-types/text.js";
import type { Place } from "../input/format-error.js";
import { cached } from "../runtime/cache.js";
import { cannotFormat, checkResult } from "../spec/cannot-format.js";
import { FORMAT, type Formattable } from "../spec/formattable.js";
import { isPaddingOnly, parseSpec, type Spec } from "../spec/parse-spec.js";
import type { Surroundings } from "../spec/style.js";
import { isObject } from "../value/reflect.js";
import { COLUMNS } from "../width/ruler.js";
import { type BoundSpec, bindChecked, refuse, refuseLocalized } from "./bind-type.js";
import { laidOut } from "./put-value.js";

const DIRECTIVE = /%./s;

/** The surroundings of the plain functions. */
export const PLAIN: Surroundings = { ruler: COLUMNS, locale: undefined };

/** A spec as the plain functions read it. */
export const plainSpec = /* @__PURE__ */ cached((text) => bindSpec(text, PLAIN));

/** Writes one value under a spec. */
export function writeValue(value: unknown, { layouts, render }: BoundSpec, place: Place): string {
  return laidOut(value, layouts) ?? render(value, place);
}

/** `bindSpec` for a formatter with `types` of its own. They win over ours, and over `[FORMAT]`. */
export function bindSpecWith(
  types: ReadonlyMap<string, FormatType>,
  text: string,
  surroundings: Surroundings,
): BoundSpec {
  const custom = findCustomType(text, types);
  return custom ? bindChecked(custom.type, custom.spec, surroundings) : bindSpec(text, surroundings);
}

/** Binds the text after a field's colon. A value with `[FORMAT]` and a date read that text in their own ways. */
function bindSpec(text: string, surroundings: Surroundings): BoundSpec {
  const spec = parseSpec(text);
  const type = builtInType(spec.type);
  const { render, layouts, textStyle } = type
    ? bindChecked(type, spec, surroundings)
    : bindUntyped(spec, surroundings);
  const readsDates = type?.takes.readsDates === true;
  // With no directives a Temporal value is text, as any other object is. A "%" may be only its fill.
  const hasDirectives = DIRECTIVE.test(text) && spec.type !== "" && spec.type !== "s";
  let renderDate: DateRenderer | undefined;

  function renderAny(value: unknown, place: Place): string {
    if (!isObject(value)) return render(value, place);
    const own = (value as Partial<Formattable>)[FORMAT];
    if (typeof own === "function") return checkResult(own.call(value, text), value, "[FORMAT]", place);
    if (isDate(value)) {
      if (Number.isNaN(value.getTime())) throw cannotFormat(value, "", place, "expected a valid date");
    } else if (!(hasDirectives && isTemporal(value))) return render(value, place);
    renderDate ??= readsDates || isPaddingOnly(spec) ? render : bindDateSpec(text, place);
    return renderDate(value, place);
  }
  return { render: renderAny, layouts, textStyle };
}

/** Under `n` and under no type, the value decides. JavaScript's one number type has to stand for Python's two. */
function bindUntyped(spec: Spec, surroundings: Surroundings): BoundSpec {
  if (spec.type !== "" && spec.type !== "n") return refuseUnknown(spec.type);
  const integer = bindChecked(INTEGER, spec, surroundings);
  const float = bindChecked(FLOAT, spec, surroundings);
  const other = spec.type === "" ? bindChecked(TEXT, spec, surroundings) : float;
  return {
    render(value, place) {
      const isInteger =
        typeof value === "bigint" || (spec.precision === undefined && Number.isSafeInteger(value));
      return (isInteger ? integer : typeof value === "number" ? float : other).render(value, place);
    },
    layouts: { text: other.layouts.text, number: integer.layouts.number },
    textStyle: other.textStyle,
  };
}

function refuseUnknown(type: string): BoundSpec {
  if (type === "L" || (type[0] === "L" && builtInType(type.slice(1)))) return refuseLocalized(type.slice(1));
  if (/^[a-z]+$/i.test(type)) {
    return refuse(type, `expected one of the types n ${Object.keys(BUILT_IN_TYPES).join(" ")}`);
  }
  if (type.includes("%")) return refuse("", "expected a Date");
  return refuse("", "expected a spec like [[fill]align][sign][z][#][0][width][,|_][.precision][type]");
}

function bindDateSpec(text: string, place: Place): DateRenderer {
  if (DIRECTIVE.test(text)) return compileDateSpec(text, place);
  return refuse("", "expected directives such as %Y-%m-%d, or only fill, align and width").render;
}
