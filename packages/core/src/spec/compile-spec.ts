import { compileDateSpec, type DateRenderer } from "../date/date-spec.js";
import { isDate } from "../date/instant.js";
import { MAX_COUNT } from "../input/check.js";
import { describe } from "../input/describe.js";
import type { Place } from "../input/format-error.js";
import type { Grouping } from "../number/grouping.js";
import { BASES } from "../number/render-number.js";
import { str } from "../value/conversions.js";
import { isObject } from "../value/reflect.js";
import type { Ruler } from "../width/ruler.js";
import { FORMAT, type Formattable } from "./formattable.js";
import { parseSpec, type Spec } from "./parse-spec.js";
import { cannotFormat, type Renderer, refuse } from "./renderer.js";
import { shortcutMaker } from "./shortcut.js";
import { styleOf } from "./style.js";
import { FLOAT, INTEGER, TEXT, TYPES, type Type } from "./types.js";

const FLAG_NAMES: Readonly<Record<string, string>> = { "+": "sign", ".": "precision", "(": "threshold" };

/** Builds the renderer for the text after a field's colon. `locale` is the grouping of type `n`. */
export function compileSpec(text: string, ruler: Ruler, locale?: Grouping): Renderer {
  const spec = parseSpec(text);
  const typed = typeRenderer(spec, ruler, locale);
  const render = text === "" ? str : typed;
  let renderDate: DateRenderer | undefined;

  const renderAny: Renderer = (value, place) => {
    if (!isObject(value)) return render(value, place);
    const own = (value as Partial<Formattable>)[FORMAT];
    if (typeof own === "function") return checkResult(own.call(value, text), value, "[FORMAT]", place);
    if (!isDate(value)) return render(value, place);
    if (Number.isNaN(value.getTime())) throw cannotFormat(value, "", place, "expected a valid date");
    renderDate ??= isPaddingOnly(spec) ? render : dateRenderer(text, place);
    return renderDate(value, place);
  };
  renderAny.shortcut = typed.shortcut;
  return renderAny;
}

export function isPaddingOnly({ type, flags }: Spec): boolean {
  return type + flags === "";
}

/** Passes on what the user's own `source` made of `value`, if that is a string. */
export function checkResult(result: unknown, value: unknown, source: string, place: Place): string {
  if (typeof result === "string") return result;
  throw cannotFormat(value, "", place, `expected ${source} to return a string, got ${describe(result)}`);
}

function typeRenderer(spec: Spec, ruler: Ruler, locale: Grouping | undefined): Renderer {
  const { type, precision } = spec;
  const bind = (kind: Type): Renderer => bindType(kind, spec, ruler, locale);
  if (Object.hasOwn(TYPES, type)) return bind(TYPES[type] as Type);
  if (type !== "" && type !== "n") {
    const types = `n ${Object.keys(TYPES).join(" ")}`;
    if (/^[a-z]+$/i.test(type)) return refuse(type, `expected one of the types ${types}`);
    return refuse(
      "",
      type.includes("%")
        ? "expected a Date"
        : "expected a spec like [[fill]align][sign][z][#][0][width][,|_][.precision][type]",
    );
  }

  // JavaScript's one number type has to stand for Python's two.
  const [integer, float, other] = [bind(INTEGER), bind(FLOAT), bind(type === "" ? TEXT : FLOAT)];
  const render: Renderer = (value, place) => {
    const isInteger = typeof value === "bigint" || (precision === undefined && Number.isSafeInteger(value));
    return (isInteger ? integer : typeof value === "number" ? float : other)(value, place);
  };
  render.shortcut = other.shortcut ?? integer.shortcut;
  return render;
}

/** Checks a spec against its type, and binds the two. */
export function bindType(
  [subject, align, takes, write]: Type,
  spec: Spec,
  ruler: Ruler,
  locale?: Grouping,
): Renderer {
  const { type, flags, width, precision = 0, threshold = 1 } = spec;
  if (Math.max(width, precision) > MAX_COUNT) {
    return refuse(type, `expected a width and a precision of at most ${MAX_COUNT}`, "LIMIT_EXCEEDED");
  }
  const separators = type === "n" ? ",_" : BASES[type] ? "," : "";
  const stray = [...flags].find((flag) => !takes.includes(flag) || separators.includes(flag));
  if (stray) return refuse(type, `${subject} takes no ${FLAG_NAMES[stray] ?? describe(stray)}`);
  if (threshold === 0 || threshold === Infinity) return refuse(type, "expected a finite threshold above 0");

  const style = styleOf(spec, align, ruler, locale);
  const render: Renderer = (value, place) => write(value, style, place);
  // With no type and no alignment, text goes left and numbers go right, so one shortcut cannot pad both.
  const isTextOnly = type === "" && align === "<" && !spec.align && width > 0;
  render.shortcut = shortcutMaker(style, isTextOnly ? "s" : type);
  return render;
}

function dateRenderer(text: string, place: Place): DateRenderer {
  if (/%./s.test(text)) return compileDateSpec(text, place);
  return refuse("", "expected directives such as %Y-%m-%d, or only fill, align and width");
}
