/** Left, right, centred, or with the fill between a number's sign and its digits. */
export type Align = "<" | ">" | "^" | "=";

/** An alignment in words, as a type names its usual one. */
export type Side = "left" | "right" | "center";

export const ALIGNS: Readonly<Record<Side, Align>> = { left: "<", right: ">", center: "^" };

/** How to fill a field out to its width. */
export interface Padding {
  readonly width: number;
  readonly align: Align;
  readonly fill: string;
  /** The columns that one `fill` takes. */
  readonly fillWidth: number;
}

/** The usual runs of spaces, by length, each made on first use. */
const SPACES: string[] = /* @__PURE__ */ new Array(128);

/** Pads `sign + body`, which together are `width` wide. Every field of both languages is padded here. */
export function pad(body: string, width: number, padding: Padding, sign = ""): string {
  const gap = padding.width - width;
  if (gap <= 0) return sign + body;
  switch (padding.align) {
    case ">":
      return filler(gap, padding) + sign + body;
    case "<":
      return sign + body + filler(gap, padding);
    case "=":
      return sign + filler(gap, padding) + body;
    case "^":
      return filler(gap >> 1, padding) + sign + body + filler(gap - (gap >> 1), padding);
  }
}

function filler(gap: number, { fill, fillWidth }: Padding): string {
  if (fill === " " && gap < SPACES.length) {
    // `join` makes one flat string, where `repeat` makes a tree that each result would walk again.
    SPACES[gap] ??= new Array(gap).fill(" ").join("");
    return SPACES[gap];
  }
  // A wide fill cannot cover an odd gap, so a space makes up the rest.
  return fill.repeat(Math.floor(gap / fillWidth)) + " ".repeat(gap % fillWidth);
}
