// A format takes a message as text. These keep what they can of its markup, and never give a spoiler away.
import { PLAIN_TO_HIDE } from "./dialects/plain.js";
import { Markup } from "./message.js";
import { group, hiddenIf, type Tree } from "./model/tree.js";

/** The text of a message, with no sign of its spoilers. Whoever shows it must ask `hasSpoiler`. */
export function bareText(tree: Tree): string {
  return Markup.of(tree).render(PLAIN_TO_HIDE);
}

export function hasSpoiler(tree: Tree): boolean {
  return bareText(tree) !== String(Markup.of(tree));
}

/** A format made `written` of `given`, the text of `tree`. Padding keeps the markup, and any other change gives text. */
export function formattedMessage(tree: Tree, given: string, written: string): Tree {
  const start = written.indexOf(given);
  if (start < 0) return hiddenIf(hasSpoiler(tree), written);
  return group([written.slice(0, start), tree, written.slice(start + given.length)]);
}
