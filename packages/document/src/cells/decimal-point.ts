import { displayWidth } from "@fmt/core";
import { stripAnsi } from "@fmt/text";
import { type Cell, cellOf } from "./cell.js";
import { readsAsNumber } from "./fit.js";

const GROUP_SEPARATOR = /[,._'’\u066c\s]/;

/** The columns from a number's decimal point, written or not, to its end. Undefined for other text. */
export function tailWidth(cell: Cell, point: string): number | undefined {
  const text = stripAnsi(cell.text);
  let index = text.search(/\d/);
  if (index < 0 || cell.lines || !readsAsNumber(text)) return undefined;
  const startsWithPoint = text[index - 1] === point && !/\p{L}/u.test(text.charAt(index - 2));
  if (startsWithPoint) return displayWidth(text.slice(index - 1));
  while (
    isDigitAt(text, index) ||
    (separatesGroups(text.charAt(index), point) && isDigitAt(text, index + 1))
  ) {
    index++;
  }
  return displayWidth(text.slice(index));
}

/**
 * A number with spaces after it, so that its point stands `tail` columns before its end. Cells like these line up when
 * they are aligned right. The spaces never make it wider than `limit`.
 */
export function withTail(cell: Cell, point: string, tail: number, limit = Infinity): Cell {
  const own = tailWidth(cell, point);
  if (own === undefined) return cell;
  const spaces = Math.max(Math.min(tail - own, limit - cell.width), 0);
  return cellOf(cell.text + " ".repeat(spaces), cell.width + spaces, "number");
}

function isDigitAt(text: string, index: number): boolean {
  const character = text.charAt(index);
  return character >= "0" && character <= "9";
}

function separatesGroups(character: string, point: string): boolean {
  return character !== point && GROUP_SEPARATOR.test(character);
}
