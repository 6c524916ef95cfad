import { fixedDigits } from "../number/digits.js";
import type { NumberStyle } from "../number/render-number.js";
import { quickScaled } from "../number/round.js";
import { asciiRunEnd } from "../width/scanner.js";
import type { Padding } from "./padding.js";

/**
 * Most fields are plain text, an integer or fixed decimals, padded on one side. A shortcut says so as data, so
 * that one loop can write them all with no call to a renderer. It never changes a result.
 */
export interface Shortcut {
  readonly takesText: boolean;
  readonly takesIntegers: boolean;
  /** The decimals that any number gets, or -1. */
  readonly places: number;
  readonly commas: boolean;
  readonly padding: Padding;
}

const MAX_WIDTH = 40;

/** The shortcut for `type`, if that is `s`, `d`, `f` or none, and `style` is plain enough. */
export function shortcutFor(style: NumberStyle, type: string): Shortcut | undefined {
  const { flags, width, align, precision = 6 } = style;
  if (width > MAX_WIDTH || align === "^" || !/^(s|,?d?|,?\.?f)$/.test(flags + type)) return undefined;
  const commas = flags.includes(",");
  return {
    takesText: !commas && (type === "" || type === "s"),
    takesIntegers: type === "" || type === "d",
    places: type === "f" ? precision : -1,
    commas,
    padding: style,
  };
}

/** What `value` comes to before padding, one column a character; nothing if it needs the renderer. */
export function shortText(value: unknown, shortcut: Shortcut): string | undefined {
  if (typeof value === "string") {
    const needsNoRuler = shortcut.padding.width === 0 || asciiRunEnd(value, 0) === value.length;
    return shortcut.takesText && needsNoRuler ? value : undefined;
  }
  if (typeof value !== "number" || Object.is(value, -0)) return undefined;
  const { places } = shortcut;
  if (places < 0 && !(shortcut.takesIntegers && Number.isInteger(value))) return undefined;
  const scaled = quickScaled(Math.abs(value), Math.max(places, 0));
  if (scaled < 0) return undefined;
  const digits = fixedDigits(scaled, Math.max(places, 0), shortcut.commas);
  return value < 0 ? "-" + digits : digits;
}
