import { tabledDigits } from "../number/digits.js";
import type { NumberStyle } from "../number/render-number.js";
import { roundIfSure } from "../number/round.js";
import { asciiRunEnd } from "../width/scanner.js";
import { filler } from "./padding.js";

/**
 * Most fields are plain text, an integer or a few decimals, padded on one side. A shortcut says so as data, so
 * that one loop can write them all with no call to a renderer. It never changes a result.
 */
export interface Shortcut {
  readonly takesText: boolean;
  readonly takesIntegers: boolean;
  /** Ten to the power of the number of decimals. */
  readonly scale: number;
  readonly commas: boolean;
  readonly width: number;
  readonly isLeft: boolean;
  /** The template's text before the field. */
  readonly before: string;
  /** The padding for each length of text, made on first use. Where `before` comes right before it, it has that too. */
  readonly margins: string[];
  readonly style: NumberStyle;
}

/** Makes a spec's shortcut for one field. */
export type ShortcutMaker = (before: string) => Shortcut;

const MAX_WIDTH = 40;
const SCALES = [1, 10, 100, 1000];

/** There is a shortcut if `type` is `s`, `d`, `f` or none, and `style` is plain enough. */
export function shortcutMaker(style: NumberStyle, type: string): ShortcutMaker | undefined {
  const { flags, width, align, precision = 6 } = style;
  const scale = SCALES[type === "f" ? precision : 0];
  if (!scale || width > MAX_WIDTH || align === "^" || !/^(s|,?d?|,?\.f)$/.test(flags + type))
    return undefined;
  const commas = flags.includes(",");
  const takesText = !commas && (type === "" || type === "s");
  const takesIntegers = type !== "s";
  const isLeft = align === "<";
  return (before) => ({ takesText, takesIntegers, scale, commas, width, isLeft, before, margins: [], style });
}

/** Writes a field with the text before it, or gives nothing if `value` needs the renderer. */
export function takeShortcut(value: unknown, shortcut: Shortcut): string | undefined {
  const { scale, width, before } = shortcut;
  let text: string | undefined;
  let length: number;
  if (typeof value === "number") {
    if (scale === 1 && !(shortcut.takesIntegers && Math.floor(value) === value)) return undefined;
    // Whether -0 shows its sign depends on the type.
    if (value === 0 && 1 / value < 0) return undefined;
    text = tabledDigits(roundIfSure(Math.abs(value) * scale), scale, shortcut.commas, value < 0);
    if (text === undefined) return undefined;
    if (width === 0) return before + text;
    length = text.length;
  } else {
    if (typeof value !== "string" || !shortcut.takesText) return undefined;
    if (width === 0) return before + value;
    text = value;
    length = value.length;
    if (asciiRunEnd(value, 0, length) < length) return undefined;
  }
  if (length >= width) return before + text;
  const margin = shortcut.margins[length] ?? addMargin(shortcut, length);
  return shortcut.isLeft ? before + text + margin : margin + text;
}

function addMargin({ width, isLeft, before, margins, style }: Shortcut, length: number): string {
  margins[length] = (isLeft ? "" : before) + filler(width - length, style);
  return margins[length];
}
