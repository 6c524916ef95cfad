/** How the digits before the point are grouped, and what stands for the point. */
export interface Grouping {
  readonly separator: string;
  /** The size of the group next to the point. */
  readonly first: number;
  /** The size of every group after that. India's differs from the first. */
  readonly rest: number;
  readonly point: string;
  /** A number with fewer digits is not grouped: Spanish has 1234, but 12.345. */
  readonly minDigits?: number;
}

export const COMMAS: Grouping = { separator: ",", first: 3, rest: 3, point: "." };
export const UNDERSCORES: Grouping = { separator: "_", first: 3, rest: 3, point: "." };
export const NIBBLES: Grouping = { separator: "_", first: 4, rest: 4, point: "." };

/** A locale that writes this many digits with no separator has none. */
const MAX_UNGROUPED = 10;

/** A locale's grouping as C has it, for type `n`: every number of more than one group has separators. */
export function localeGrouping(locale: string): Grouping {
  return groupingOf(new Intl.NumberFormat(locale));
}

/** A locale's grouping as `Intl` has it for ASCII digits, for the option `L`. */
export function intlGrouping(locale: string): Grouping {
  const intl = new Intl.NumberFormat(locale, { numberingSystem: "latn" });
  const grouping = groupingOf(intl);
  let minDigits = grouping.first + 1;
  while (minDigits < MAX_UNGROUPED && intl.formatToParts(10 ** (minDigits - 1)).length === 1) minDigits++;
  return { ...grouping, minDigits };
}

/** Reads a grouping off a number that the runtime writes. */
function groupingOf(intl: Intl.NumberFormat): Grouping {
  const parts = intl.formatToParts(1_000_000_000.5);
  const textsOf = (type: string): string[] => parts.flatMap((part) => (part.type === type ? part.value : []));
  const [first = 3, rest = first] = textsOf("integer")
    .map((digits) => [...digits].length)
    .reverse();
  return { separator: textsOf("group")[0] ?? "", first, rest, point: textsOf("decimal")[0] ?? "." };
}

/**
 * Groups the digits that `number` starts with, and adds zeros, grouped too, until it is `minWidth` long.
 * As in Python, it comes out one longer where it would otherwise start with a separator.
 */
export function groupDigits(number: string, grouping: Grouping, minWidth = 0): string {
  // In other bases every character is a digit, "e" too.
  let end = grouping === NIBBLES ? number.length : number.search(/\D|$/);
  let text = number.slice(end).replace(".", grouping.point);
  const isShort = end < (grouping.minDigits ?? 0) && number.length >= minWidth;
  if (isShort) return number.slice(0, end) + text;
  for (let size = grouping.first; ; size = grouping.rest) {
    const start = Math.max(end - size, 0);
    text = number.slice(start, end).padStart(Math.min(size, Math.max(minWidth - text.length, 1)), "0") + text;
    end = start;
    if (end === 0 && text.length >= minWidth) return text;
    text = grouping.separator + text;
  }
}

/** Groups the digits after the point in threes, from the point on. */
export function groupFraction(number: string, separator: string): string {
  return number.replace(/(?<=\.)\d+/, (fraction) => fraction.replace(/\d{3}(?=\d)/g, `$&${separator}`));
}
