import { errorAt, splitTemplate } from "@fmt/core/kit";
import { mapCells } from "../model/table.js";
import { group, parent, type Tree, tableTree } from "../model/tree.js";
import { cleanText } from "../spans/clean-text.js";
import { readMarkdown } from "./read-markdown.js";

export type Field = ReturnType<typeof splitTemplate>["fields"][number];

/** A template whose Markdown has been read, with a placeholder where each field stands. */
export interface Template {
  readonly tree: Tree;
  readonly fields: readonly Field[];
}

/** A field's value, as part of a message and as text alone, which is all that code or an address can hold. */
export interface Filling {
  readonly tree: Tree;
  text(): string;
}

// A placeholder is a field's index between two noncharacters. They count as letters to the parser, so emphasis works
// around them, and no character reference can make one. With no index, it stands for the first of them itself.
const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
const PLACEHOLDER = /\ufdd0(\d*)\ufdd1/;
const ONLY_PLACEHOLDER = /^\ufdd0(\d+)\ufdd1$/;
const LITERAL_OPEN: Filling = { tree: OPEN, text: () => OPEN };

export function readTemplate(template: string): Template {
  const { fields, tail } = splitTemplate(template);
  const literal = (text: string): string => text.replaceAll(OPEN, OPEN + CLOSE);
  const markdown =
    fields.map(({ before }, index) => literal(before) + OPEN + index + CLOSE).join("") + literal(tail);

  let tree = readMarkdown(markdown);
  // `[{}]: {}` has the form of a link's definition, which would not show.
  if (lostField(tree, fields)) tree = readMarkdown(markdown, { readsDefinitions: false });
  const lost = lostField(tree, fields);
  if (!lost) return { tree, fields };
  const rule = "Markdown shows nothing there, as after a fence's language or a row's last cell";
  throw errorAt(lost, "INVALID_TEMPLATE", "Cannot place the field", rule);
}

function lostField(tree: Tree, fields: readonly Field[]): Field | undefined {
  const placed = new Set<number>();
  fillTree(tree, (index) => {
    placed.add(index);
    return LITERAL_OPEN;
  });
  return fields.find((_, index) => !placed.has(index));
}

/** A copy of a template's tree with its fields filled. Nothing that they hold is read as Markdown. */
export function fillTree(root: Tree, fillingAt: (index: number) => Filling): Tree {
  /** The text between the placeholders, and what `write` makes of each of those. */
  function partsOf<Part>(text: string, write: (filling: Filling) => Part): (string | Part)[] {
    return text
      .split(PLACEHOLDER)
      .map((part, place) => (place % 2 ? write(part ? fillingAt(Number(part)) : LITERAL_OPEN) : part));
  }

  function fillText(text: string): string {
    return partsOf(text, (filling) => filling.text()).join("");
  }

  function fillTarget({ url, title }: { url: string; title?: string | undefined }): {
    url: string;
    title: string | undefined;
  } {
    const encoded = (filling: Filling): string => encodeURIComponent(cleanText(filling.text()));
    return {
      url: ONLY_PLACEHOLDER.test(url) ? fillText(url) : partsOf(url, encoded).join(""),
      title: title && fillText(title),
    };
  }

  function fill(tree: Tree): Tree {
    if (typeof tree === "string")
      return tree.includes(OPEN) ? group(partsOf(tree, (filling) => filling.tree)) : tree;
    switch (tree.type) {
      case "paragraph-break":
      case "rule":
        return tree;
      case "code":
        return { type: "code", text: fillText(tree.text) };
      case "codeblock":
        return { type: "codeblock", text: fillText(tree.text), language: fillText(tree.language) };
      case "image":
        return { type: "image", alt: fillText(tree.alt), ...fillTarget(tree) };
      case "table":
        return tableTree(mapCells(tree.table, fill));
    }
    const { role, children } = tree;
    if (role.type !== "styled" || role.style.type !== "link") return parent(role, children.map(fill));
    const target = fillTarget(role.style);
    // An address that is its own label shows as it is followed.
    const isOwnLabel =
      children[0] === role.style.url && children.length === 1 && !ONLY_PLACEHOLDER.test(role.style.url);
    return parent(
      { type: "styled", style: { type: "link", ...target } },
      isOwnLabel ? [target.url] : children.map(fill),
    );
  }

  return fill(root);
}
