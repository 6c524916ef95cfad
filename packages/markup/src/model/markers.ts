import type { MarkupItem } from "./block.js";
import type { DialectItem } from "./dialect.js";

/** A rule, where there is only text. */
export const RULE_TEXT = "———";

/** What starts an item, where there is only text. */
export function textMarker(item: MarkupItem, bullet = "•"): string {
  if (item.number !== undefined) return `${item.number}. ${taskBox(item)}`;
  return taskBox(item) || `${bullet} `;
}

export function taskBox({ checked }: MarkupItem): string {
  if (checked === undefined) return "";
  return checked ? "☑ " : "☐ ";
}

/** The columns by which the later lines of an item are indented. */
export function itemIndent({ number }: MarkupItem): number {
  return number === undefined ? "- ".length : `${number}. `.length;
}

/** Puts `marker` before the first line, and `indent` spaces before the others that are not empty. */
export function hang(marker: string, source: string, indent: number): string {
  return marker + source.replace(/\n(?!\n|$)/g, "\n" + " ".repeat(indent));
}

export function prefixLines(prefix: string, source: string): string {
  return prefix + source.replaceAll("\n", "\n" + prefix);
}

/** A list whose items hang from their markers. */
export function listAsText(items: readonly DialectItem[], bullet?: string): string {
  const written = items.map((item) => hang(textMarker(item, bullet), item.source, textMarker(item).length));
  return written.join(items[0]?.list.isLoose ? "\n\n" : "\n");
}
