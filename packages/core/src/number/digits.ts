// Engines turn a number into text in a slow call into their runtime. Joining three digits at a time from small
// tables is several times faster. They are filled on first use.
const POSITIVE: string[] = [];
const NEGATIVE: string[] = [];
const PLAIN_GROUPS: string[] = [];
const COMMA_GROUPS: string[] = [];
/** ".0" to ".9" from index 10, ".00" to ".99" from 100, and ".000" to ".999" from 1000. */
const FRACTIONS: string[] = [];

function fillTables(): void {
  for (let value = 0; value < 2000; value++) {
    const afterFirst = String(value).slice(1);
    FRACTIONS.push("." + afterFirst);
    if (value < 1000) {
      POSITIVE.push(String(value));
      NEGATIVE.push("-" + value);
    } else {
      PLAIN_GROUPS.push(afterFirst);
      COMMA_GROUPS.push("," + afterFirst);
    }
  }
}

/** The tables write whole numbers below this. */
export const TABLE_LIMIT = 1e9;

/**
 * Writes `scaled / scale`, for a whole number `scaled` and a power of ten. It gives nothing if that takes more than
 * nine digits before the point or three after it.
 */
export function tabledDigits(scaled: number, scale: number): string | undefined {
  const quotient = scaled / scale;
  if (!(quotient < TABLE_LIMIT && scale <= 1000)) return undefined;
  const whole = quotient | 0;
  const text = wholeDigits(whole, false, false);
  return scale === 1 ? text : text + fractionDigits(scaled - whole * scale, scale);
}

/** Writes a whole number from 0 to below `TABLE_LIMIT`, after a minus sign if `isNegative`. */
export function wholeDigits(whole: number, commas: boolean, isNegative: boolean): string {
  if (POSITIVE.length === 0) fillTables();
  const leading = isNegative ? NEGATIVE : POSITIVE;
  if (whole < 1000) return leading[whole] as string;
  const groups = commas ? COMMA_GROUPS : PLAIN_GROUPS;
  const thousands = (whole / 1000) | 0;
  const last = groups[whole - thousands * 1000] as string;
  if (thousands < 1000) return leading[thousands] + last;
  const millions = (thousands / 1000) | 0;
  return (leading[millions] as string) + groups[thousands - millions * 1000] + last;
}

/** Writes `part / scale` from its point on, for a `scale` of 10, 100 or 1000 and a whole `part` below it. */
export function fractionDigits(part: number, scale: number): string {
  if (FRACTIONS.length === 0) fillTables();
  return FRACTIONS[(part + scale) | 0] as string;
}
