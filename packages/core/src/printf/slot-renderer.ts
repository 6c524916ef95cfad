import type { Place } from "../input/format-error.js";
import { type NumberStyle, renderFloat, renderInteger } from "../number/render-number.js";
import { asCharacter, asFloat, asInteger, asNumeric } from "../spec/operands.js";
import { cannotFormat, type Renderer } from "../spec/renderer.js";
import { shortcutMaker } from "../spec/shortcut.js";
import { CONVERSIONS } from "../value/conversions.js";
import { fitText, type Ruler } from "../width/ruler.js";
import type { Slot } from "./parse-printf.js";

/** Builds the renderer for a slot whose width and precision are known. A negative width aligns left. */
export function slotRenderer(
  { flags, type }: Slot,
  width: number,
  precision: number | undefined,
  ruler: Ruler,
): Renderer {
  const isLeft = flags.includes("-") || width < 0;
  const hasZeros = flags.includes("0") && !isLeft && !"srac".includes(type);
  const style: NumberStyle = {
    type,
    sign: flags.includes("+") ? "+" : flags.includes(" ") ? " " : "-",
    flags: flags.replaceAll("-", "") + (precision === undefined ? "" : "."),
    width: Math.abs(width),
    precision,
    fill: hasZeros ? "0" : " ",
    fillWidth: 1,
    align: isLeft ? "<" : hasZeros ? "=" : ">",
    grouping: undefined,
  };
  const render = typeRenderer(style, ruler);
  // `%s` writes text and numbers as `{}` does.
  render.shortcut = shortcutMaker(style, type === "s" ? "" : type);
  return render;
}

function typeRenderer(style: NumberStyle, ruler: Ruler): Renderer {
  const { type } = style;
  switch (type) {
    case "s":
    case "r":
    case "a": {
      const convert = CONVERSIONS[type];
      return (value) => fitText(convert(value), style, ruler, style.precision);
    }
    case "c":
      return (value, place) => fitText(asOneCharacter(value, place), style, ruler);
    case "d":
    case "i":
    case "u":
      return (value, place) => renderInteger(asTruncated(value, type, place), style);
    case "o":
    case "x":
    case "X":
      return (value, place) => renderInteger(asInteger(value, type, place), style);
    default:
      return (value, place) => renderFloat(asFloat(value, type, place), style);
  }
}

/** Unlike `{:d}`, `%d` takes a float and drops its fraction. */
function asTruncated(value: unknown, type: string, place: Place): number | bigint {
  const number = asNumeric(value, type, place);
  if (typeof number === "bigint") return number;
  if (Number.isFinite(number)) return Math.trunc(number);
  throw cannotFormat(value, type, place, "expected a finite number");
}

/** Unlike `{:c}`, `%c` also takes the character itself. */
function asOneCharacter(value: unknown, place: Place): string {
  if (typeof value !== "string") return asCharacter(value, place);
  if (/^.$/su.test(value)) return value;
  throw cannotFormat(value, "c", place, "expected one character or its code point");
}
