import { displayWidth } from "@fmt/core";

const TAB_SIZE = 8;

/** One line with spaces in place of its tabs, up to a stop every 8 columns. */
export function expandTabs(line: string): string {
  if (!line.includes("\t")) return line;
  // Each part starts at a tab stop, so its own width tells how far the next stop is.
  const parts = line.split("\t");
  const last = parts.pop();
  return parts.map((part) => part + " ".repeat(TAB_SIZE - (displayWidth(part) % TAB_SIZE))).join("") + last;
}
