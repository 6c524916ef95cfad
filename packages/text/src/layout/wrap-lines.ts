import { wordWrap } from "./word-wrap.js";

/** The lines of `wordWrap`. */
export function wrapLines(text: string, width: number): string[] {
  return wordWrap(text, width > 100_000 ? Infinity : Math.max(width, 1)).split("\n");
}
