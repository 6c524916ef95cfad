/** What stands before a number that is not negative: nothing (`"-"`), a plus or a space. */
export type Sign = "-" | "+" | " ";

export const SIGNS: readonly Sign[] = ["-", "+", " "];

export function signText(isNegative: boolean, sign: Sign = "-"): string {
  return isNegative ? "-" : sign === "-" ? "" : sign;
}
