// Whatever a visitor or a link gives goes into the page as a text node, and never as markup.
import { format } from "@fmt/core";
import type { Rendering } from "./try-markdown.js";
import type { Outcome } from "./try-template.js";

/** A browser takes seconds to lay out much more, and a link could ask for that. */
const MAX_CHARACTERS = 100_000;
const MAX_PAGES = 20;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  children: readonly (Node | string)[],
  className?: string,
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function outcomeView(outcome: Outcome): (Node | string)[] {
  if ("result" in outcome) return [shown(outcome.result)];
  const { error, place } = outcome;
  const marked = place
    ? [element("span", [place.before, element("mark", [place.field]), place.after], "place")]
    : [];
  return [element("span", [error], "error"), ...marked];
}

export function renderingView({ title, source, pages, error }: Rendering): HTMLElement {
  const parts: Node[] = [element("h2", [title])];
  if (source !== undefined) parts.push(element("h3", ["Source"]), element("pre", [shown(source)]));
  if (pages !== undefined) parts.push(...pagesView(pages));
  if (error !== undefined) parts.push(element("p", [error], "error"));
  return element("section", parts);
}

function pagesView(pages: readonly string[]): Node[] {
  if (pages.length <= 1)
    return [element("h3", [pages.length === 1 ? "It fits on one page." : "It has no pages."])];
  return pages
    .slice(0, MAX_PAGES)
    .flatMap((page, index) => [
      element("h3", [format("Page {} of {:,}", index + 1, pages.length)]),
      element("pre", [shown(page)]),
    ]);
}

/** Text as the page shows it: of bounded length, and with the escape character spelt out. */
function shown(text: string): string {
  const rest =
    text.length > MAX_CHARACTERS ? format("… {:,} more characters", text.length - MAX_CHARACTERS) : "";
  return text.slice(0, MAX_CHARACTERS).replaceAll("\x1b", "\\x1b") + rest;
}
