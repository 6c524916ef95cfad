import { displayWidth } from "@fmt/core";
import { checkString, describe, expected, warnOfMisspelt } from "@fmt/core/kit";
import { terminalCell } from "../cells/cell.js";

/** The characters of a border. Each is one column wide, and may be coloured. One left out is that of `"box"`. */
export interface BorderCharacters {
  /** `─` */
  readonly horizontal?: string | undefined;
  /** `│` */
  readonly vertical?: string | undefined;
  /** `┌` */
  readonly topLeft?: string | undefined;
  /** `┬` */
  readonly topJoin?: string | undefined;
  /** `┐` */
  readonly topRight?: string | undefined;
  /** `├` */
  readonly leftJoin?: string | undefined;
  /** `┼` */
  readonly cross?: string | undefined;
  /** `┤` */
  readonly rightJoin?: string | undefined;
  /** `└` */
  readonly bottomLeft?: string | undefined;
  /** `┴` */
  readonly bottomJoin?: string | undefined;
  /** `┘` */
  readonly bottomRight?: string | undefined;
}

export type Characters = Readonly<Record<keyof BorderCharacters, string>>;

/** The borders that a table, a tree and a panel can all have. */
export type DrawnBorder = "plain" | keyof typeof CHARACTERS;

const BOX: Characters = {
  horizontal: "─",
  vertical: "│",
  topLeft: "┌",
  topJoin: "┬",
  topRight: "┐",
  leftJoin: "├",
  cross: "┼",
  rightJoin: "┤",
  bottomLeft: "└",
  bottomJoin: "┴",
  bottomRight: "┘",
};

const CHARACTERS: Readonly<Record<"ascii" | "box" | "rounded" | "double", Characters>> = {
  ascii: {
    horizontal: "-",
    vertical: "|",
    topLeft: "+",
    topJoin: "+",
    topRight: "+",
    leftJoin: "+",
    cross: "+",
    rightJoin: "+",
    bottomLeft: "+",
    bottomJoin: "+",
    bottomRight: "+",
  },
  box: BOX,
  rounded: /* @__PURE__ */ overBox({ topLeft: "╭", topRight: "╮", bottomLeft: "╰", bottomRight: "╯" }),
  double: {
    horizontal: "═",
    vertical: "║",
    topLeft: "╔",
    topJoin: "╦",
    topRight: "╗",
    leftJoin: "╠",
    cross: "╬",
    rightJoin: "╣",
    bottomLeft: "╚",
    bottomJoin: "╩",
    bottomRight: "╝",
  },
};

/** What `table`, `cli-table3` and `boxen` call them. */
const SYNONYMS: Readonly<Record<string, keyof Characters>> = {
  top: "horizontal",
  topBody: "horizontal",
  left: "vertical",
  bodyLeft: "vertical",
  "top-mid": "topJoin",
  "bottom-mid": "bottomJoin",
  "left-mid": "leftJoin",
  joinLeft: "leftJoin",
  "right-mid": "rightJoin",
  joinRight: "rightJoin",
  "mid-mid": "cross",
  joinJoin: "cross",
};

function overBox(own: Partial<Characters>): Characters {
  return { ...BOX, ...own };
}

/**
 * Reads the option `border`. `"plain"` has no characters. `otherNames` are for the message: the borders that the
 * caller knows besides.
 */
export function readCharacters(border: unknown, otherNames: readonly string[] = []): Characters | undefined {
  if (border === "plain") return undefined;
  if (typeof border === "object" && border !== null && !Array.isArray(border)) return ownCharacters(border);
  if (typeof border === "string" && Object.hasOwn(CHARACTERS, border)) {
    return CHARACTERS[border as keyof typeof CHARACTERS];
  }
  const names = ["plain", ...Object.keys(CHARACTERS), ...otherNames].map(describe).join(", ");
  throw new RangeError(expected("border", `one of ${names}, or an object of characters`, border));
}

function ownCharacters(border: BorderCharacters): Characters {
  const names = Object.keys(BOX) as (keyof Characters)[];
  const given = names.filter((name) => border[name] !== undefined);
  if (given.length === 0) {
    throw new TypeError(expected("border", `a name, or an object with some of ${names.join(", ")}`, border));
  }
  warnOfMisspelt(border, names, SYNONYMS);
  return overBox(Object.fromEntries(given.map((name) => [name, readCharacter(border[name], name)])));
}

function readCharacter(character: unknown, name: string): string {
  checkString(character, `border.${name}`);
  const { text, width, lines } = terminalCell(character);
  // Some characters join their neighbour, as the two letters of a flag do.
  if (width === 1 && lines === undefined && displayWidth(` ${text}${text} `) === 4) return text;
  throw new RangeError(expected(`border.${name}`, "one column wide", character));
}
