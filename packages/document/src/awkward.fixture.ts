import xterm from "@xterm/headless";
import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { parseFragment } from "parse5";

export const CLUSTERS = ["a", "word", "1", "é", "e\u0301", "日本", "。", "한", "👩‍💻", "👍🏽", "🇸🇪", "1️⃣"];
export const SPACING = [" ", "  ", "\t", "\n", "\r\n"];
export const MARKUP = [..."|\\`*_#-<>&\"'[]()!~:", "\\|", "```", "<br>", "</td>", "&amp;", "1. ", "www.a.io"];
export const CONTROLS = ["\r", "\b", "\0", "\x1b", "\x1b[2J", "\x1b]0;title\x07", "\x9b1m"];
export const STYLES = [
  ...["\x1b[31m", "\x1b[1;44m", "\x1b[38;5;200m", "\x1b[39m", "\x1b[0m"],
  ...["\x1b]8;;https://a.io\x07", "\x1b]8;;\x07"],
];

export function textOf(units, maxLength = 12) {
  return fc.string({ unit: fc.constantFrom(...units), maxLength, size: "max" });
}

export function markdownToHtml(markdown) {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** The text under a parse5 node, with `<br>` as a line end. */
export function textIn(node) {
  return node.nodeName === "br" ? "\n" : (node.value ?? (node.childNodes ?? []).map(textIn).join(""));
}

/** Every element under a parse5 node, or in a string of HTML, in document order. */
export function elementsIn(source) {
  const { childNodes = [] } = typeof source === "string" ? parseFragment(source) : source;
  return childNodes.filter((child) => child.tagName).flatMap((child) => [child, ...elementsIn(child)]);
}

/** Each character that a fresh terminal shows for `text`, but for spaces, with its colours and underline. */
export async function onTerminal(text) {
  const terminal = new xterm.Terminal({ cols: 200, rows: 2, convertEol: true, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(text, resolve));
  const shown = [];
  for (let y = 0; y < terminal.buffer.active.length; y++) {
    const line = terminal.buffer.active.getLine(y);
    for (let x = 0; x < line.length; x++) {
      const cell = line.getCell(x);
      if (cell.getChars().trim() === "") continue;
      // The terminal underlines a link.
      const style = [cell.getFgColor(), cell.getBgColor(), cell.isBold(), cell.isUnderline()].join();
      shown.push({ character: cell.getChars(), style });
    }
  }
  terminal.dispose();
  return shown;
}

/** Ragged rows of cells. There is at least one of each. */
export function gridOf(cells) {
  return fc.array(fc.array(cells, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
}
