import { isHole } from "./piece.js";

const GREEN = "\x1b[32m";
const YELLOW = "\x1b[33m";
const CYAN = "\x1b[36m";
const GREY = "\x1b[90m";
export const DEFAULT_COLOR = "\x1b[39m";

function colorOf(value: unknown): string {
  if (value === null || value === undefined) return GREY;
  if (typeof value === "string" || typeof value === "symbol") return GREEN;
  return typeof value === "object" || typeof value === "function" ? CYAN : YELLOW;
}

/** A value's text in the colour of its type. */
export function paint(text: string, value: unknown): string {
  return isHole(text) ? text : colorOf(value) + text + DEFAULT_COLOR;
}
