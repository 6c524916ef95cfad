/** Up to 10^22 each is a double exactly. `10 ** n` is slow, and in some engines inexact. */
export const POWERS_OF_TEN: readonly number[] = /* @__PURE__ */ Array.from({ length: 34 }, (_, exponent) =>
  Number("1e" + exponent),
);

/** An array of character codes for each length of text, made on first use. */
const CODES: number[][] = [];

/**
 * Writes a safe integer that is not negative with a point before its last `places` digits, and if asked with a
 * comma every three digits before that. `String(whole)` is a slow call into the engine's runtime.
 */
export function fixedDigits(whole: number, places = 0, commas = false): string {
  let count = places + 1;
  while (whole >= (POWERS_OF_TEN[count] as number)) count++;
  let length = count + (places > 0 ? 1 : 0) + (commas ? ((count - places - 1) / 3) | 0 : 0);
  CODES[length] ??= new Array(length).fill(0);
  const codes = CODES[length] as number[];
  let rest = whole;
  for (let position = -places; length > 0; position++) {
    if (position === 0 && places > 0) codes[--length] = 46;
    else if (commas && position > 0 && position % 3 === 0) codes[--length] = 44;
    const next = Math.floor(rest / 10);
    codes[--length] = (rest - next * 10 + 48) | 0;
    rest = next;
  }
  return String.fromCharCode(...codes);
}
