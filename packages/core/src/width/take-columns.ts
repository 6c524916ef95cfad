import { Scanner } from "./scanner.js";

/**
 * The longest start of `text` that fits in `columns`, with no cluster or escape sequence cut in two.
 * It adds nothing, so a colour that is open at the cut stays open.
 */
export function takeColumns(text: string, columns: number): string {
  const scanner = new Scanner(text);
  scanner.skip(columns);
  return text.slice(0, scanner.end);
}
