import { checkBoolean, checkCount, checkOptions, warnOfMisspelt } from "@fmt/core/kit";

/** `width`, `depth`, `maxItems` and `maxLength` may be `Infinity`. */
export interface PformatOptions {
  /** The columns that a line may take. The default is 80. */
  readonly width?: number | undefined;
  /** Spaces for each level of nesting. The default is 2. */
  readonly indent?: number | undefined;
  /** How many levels of containers show their items. The default is 32, and it is never more than 1,000. */
  readonly depth?: number | undefined;
  /** How many items of each container are shown. The default is 1,000. */
  readonly maxItems?: number | undefined;
  /** The longest result, in characters. The default is 1,000,000, and it is never more than 20,000,000. */
  readonly maxLength?: number | undefined;
  /** Sorts the keys of objects, and of a `Map` whose keys are all strings or all numbers. */
  readonly sortKeys?: boolean | undefined;
  /** Colours values by type, with ANSI sequences. */
  readonly colors?: boolean | undefined;
  /** Adds each error's stack. */
  readonly stack?: boolean | undefined;
  /** Lets short strings share a line, as numbers do. A short one takes at most half of `width`. */
  readonly fill?: boolean | undefined;
}

export type Settings = { readonly [Name in keyof PformatOptions]-?: NonNullable<PformatOptions[Name]> };

const NAMES = ["width", "indent", "depth", "maxItems", "maxLength", "sortKeys", "colors", "stack", "fill"];

/** The words of `util.inspect`, pretty-format and Python's `pprint`. */
const SYNONYMS = {
  breakLength: "width",
  maxDepth: "depth",
  maxArrayLength: "maxItems",
  sorted: "sortKeys",
  sort_dicts: "sortKeys",
  highlight: "colors",
};

/** Escaping can make text six times as long, and even then it must fit in the engine's longest string. */
const LONGEST = 20_000_000;

/** Each level takes a few frames of the call stack. */
const DEEPEST = 1000;

export function settingsOf(options: PformatOptions): Settings {
  checkOptions(options);
  warnOfMisspelt(options, NAMES, SYNONYMS);
  const { width = 80, indent = 2, depth = 32, maxItems = 1000, maxLength = 1_000_000 } = options;
  const { sortKeys = false, colors = false, stack = false, fill = false } = options;
  if (width !== Infinity) checkCount(width, "width", 1);
  checkCount(indent, "indent");
  checkLimit(depth, "depth", 0);
  checkLimit(maxItems, "maxItems", 0);
  checkLimit(maxLength, "maxLength", 1);
  checkBoolean(sortKeys, "sortKeys");
  checkBoolean(colors, "colors");
  checkBoolean(stack, "stack");
  checkBoolean(fill, "fill");
  return {
    width,
    indent,
    depth: Math.min(depth, DEEPEST),
    maxItems,
    maxLength: Math.min(maxLength, LONGEST),
    sortKeys,
    colors,
    stack,
    fill,
  };
}

function checkLimit(limit: number, name: string, min: number): void {
  if (limit !== Infinity) checkCount(limit, name, min, Infinity);
}
