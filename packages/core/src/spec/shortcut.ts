import { fractionDigits, TABLE_LIMIT, wholeDigits } from "../number/digits.js";
import type { NumberStyle } from "../number/render-number.js";
import { roundIfSure } from "../number/round.js";
import { filler } from "../width/padding.js";
import { asciiRunEnd } from "../width/scanner.js";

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
  return (before) => ({
    takesText: !commas && (type === "" || type === "s"),
    takesIntegers: type !== "s",
    scale,
    commas,
    width,
    isLeft: align === "<",
    before,
    margins: [],
    style,
  });
}

/**
 * Adds a field and the text before it to `text`, or gives nothing if `value` needs the renderer. Pieces go straight
 * onto `text`, because an engine links a piece to a long string but copies two short ones.
 */
export function takeShortcut(text: string, value: unknown, shortcut: Shortcut): string | undefined {
  const { scale, width, before } = shortcut;
  const hasDecimals = scale > 1;
  let head: string;
  let decimals = "";
  if (typeof value === "number") {
    const scaled = hasDecimals ? roundIfSure(Math.abs(value) * scale) : Math.abs(value);
    // Whether -0 shows its sign depends on the type.
    if (!(scaled < TABLE_LIMIT * scale) || Object.is(value, -0)) return undefined;
    const whole = (hasDecimals ? scaled / scale : scaled) | 0;
    if (hasDecimals) decimals = fractionDigits(scaled - whole * scale, scale);
    else if (whole !== scaled || !shortcut.takesIntegers) return undefined;
    head = wholeDigits(whole, shortcut.commas, value < 0);
  } else {
    if (typeof value !== "string" || !shortcut.takesText) return undefined;
    if (width > 0 && asciiRunEnd(value, 0) < value.length) return undefined;
    head = value;
  }
  if (width === 0 && !hasDecimals) return text + before + head;
  const length = head.length + decimals.length;
  if (length >= width) return text + before + head + decimals;
  const margin = shortcut.margins[length] ?? addMargin(shortcut, length);
  return shortcut.isLeft ? text + before + head + decimals + margin : text + margin + head + decimals;
}

function addMargin({ width, isLeft, before, margins, style }: Shortcut, length: number): string {
  margins[length] = (isLeft ? "" : before) + filler(width - length, style);
  return margins[length];
}
