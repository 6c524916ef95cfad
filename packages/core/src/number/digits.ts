// Engines turn a number into text in a slow call into their runtime. Joining three digits at a time from
// small tables is several times faster. Each entry is made on first use.
const LEADING: string[] = /* @__PURE__ */ new Array(1000);
const PLAIN_GROUPS: string[] = /* @__PURE__ */ new Array(1000);
const COMMA_GROUPS: string[] = /* @__PURE__ */ new Array(1000);
/** ".0" to ".9" from index 10, ".00" to ".99" from 100, and ".000" to ".999" from 1000. */
const FRACTIONS: string[] = /* @__PURE__ */ new Array(2000);

function remember(table: string[], index: number, text: string): string {
  table[index] = text;
  return text;
}

/** The digits of a safe integer that is not negative, with a comma every three if asked. */
export function wholeDigits(whole: number, commas = false): string {
  if (whole < 1000) return leading(whole | 0);
  let high = Math.floor(whole / 1000);
  let text = group((whole - high * 1000) | 0, commas);
  while (high >= 1000) {
    const rest = high;
    high = Math.floor(rest / 1000);
    text = group((rest - high * 1000) | 0, commas) + text;
  }
  return leading(high | 0) + text;
}

function leading(value: number): string {
  return LEADING[value] ?? remember(LEADING, value, String(value));
}

function group(value: number, commas: boolean): string {
  const table = commas ? COMMA_GROUPS : PLAIN_GROUPS;
  return table[value] ?? remember(table, value, (commas ? "," : "") + String(1000 + value).slice(1));
}

/** The point and the decimals of `numerator / scale`, where `scale` is a power of ten and the larger. */
export function fractionDigits(numerator: number, scale: number): string {
  // Adding the scale puts a 1 before the leading zeros, which keeps them.
  const marked = scale + numerator;
  if (scale > 1000) return `.${wholeDigits(marked).slice(1)}`;
  return FRACTIONS[marked | 0] ?? remember(FRACTIONS, marked, `.${String(marked).slice(1)}`);
}
