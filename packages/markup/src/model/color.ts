import { checkString, expected } from "@fmt/core/kit";

/** A terminal's 16 colours, in the order of their codes, and by the names that Node and chalk give them. */
export const COLOR_NAMES = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
  "gray",
  "redBright",
  "greenBright",
  "yellowBright",
  "blueBright",
  "magentaBright",
  "cyanBright",
  "whiteBright",
] as const;

export type ColorName = (typeof COLOR_NAMES)[number];

/** One of a terminal's 16 colours, or `#rrggbb`. */
export type MarkupColor = ColorName | `#${string}`;

/** Checks a colour, and gives it its usual name. */
export function readColor(color: unknown): MarkupColor {
  checkString(color, "color");
  if (color === "grey" || color === "blackBright") return "gray";
  if (COLOR_NAMES.includes(color as ColorName) || /^#[\da-f]{6}$/i.test(color)) return color as MarkupColor;
  throw new RangeError(expected("color", `#rrggbb or one of ${COLOR_NAMES.join(", ")}`, color));
}
