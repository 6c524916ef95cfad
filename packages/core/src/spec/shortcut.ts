import { wholeDigits } from "../number/digits.js";
import { fixed } from "../number/round.js";
import { asciiRunEnd } from "../width/scanner.js";
import type { Padding } from "./padding.js";

/**
 * Most fields are plain text, an integer or fixed decimals, padded on one side. A shortcut says so as data, so
 * that one loop can write them all with no call to a renderer. It never changes a result.
 */
export interface Shortcut {
  readonly takesText: boolean;
  readonly takesIntegers: boolean;
  /** The decimals that any finite number gets, or -1. */
  readonly places: number;
  readonly commas: boolean;
  readonly padding: Padding;
}

/** The shortcut for type `s`, `d`, `f` or none with no further options, if the padding allows one. */
export function shortcutFor(
  type: string,
  precision: number | undefined,
  commas: boolean,
  padding: Padding,
): Shortcut | undefined {
  // Zeros that fill a grouped number are grouped too.
  if (padding.align === "^" || (padding.align === "=" && commas)) return undefined;
  if (type === "f")
    return { takesText: false, takesIntegers: false, places: precision ?? 6, commas, padding };
  const takesText = (type === "" || type === "s") && !commas && padding.align !== "=";
  const takesIntegers = type === "" || type === "d";
  if (precision !== undefined || !(takesText || takesIntegers)) return undefined;
  return { takesText, takesIntegers, places: -1, commas, padding };
}

/** What `value` comes to before padding, one column a character; nothing if it needs the renderer. */
export function shortText(value: unknown, shortcut: Shortcut): string | undefined {
  if (typeof value === "string") {
    const needsNoRuler = shortcut.padding.width === 0 || asciiRunEnd(value, 0) === value.length;
    return shortcut.takesText && needsNoRuler ? value : undefined;
  }
  if (typeof value !== "number") return undefined;
  const { places, commas } = shortcut;
  const magnitude = Math.abs(value);
  let digits: string;
  if (places >= 0 && magnitude < Infinity && !Object.is(value, -0)) digits = fixed(magnitude, places, commas);
  else if (shortcut.takesIntegers && Number.isSafeInteger(value)) digits = wholeDigits(magnitude, commas);
  else return undefined;
  if (value >= 0) return digits;
  return shortcut.padding.align === "=" ? undefined : "-" + digits;
}
