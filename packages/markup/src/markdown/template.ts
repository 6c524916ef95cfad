import { errorAt, splitTemplate } from "@fmt/core/kit";
import { mapCells } from "../model/table.js";
import { group, hiddenIf, parent, type Tree, tableTree } from "../model/tree.js";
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
  /** Whether that text gives away what a spoiler hides. */
  hasSpoiler(): boolean;
}

// A placeholder is a field's index between two noncharacters. They count as letters to the parser, so emphasis works
// around them, and no character reference can make one. With no index, it stands for the first of them itself.
const [OPEN, CLOSE] = ["\ufdd0", "\ufdd1"];
const PLACEHOLDER = /\ufdd0(\d*)\ufdd1/;
const ONLY_PLACEHOLDER = /^\ufdd0(\d+)\ufdd1$/;

export function textFilling(text: string): Filling {
  return { tree: text, text: () => text, hasSpoiler: () => false };
}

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
    return textFilling(OPEN);
  });
  return fields.find((_, index) => !placed.has(index));
}

/** A copy of a template's tree with its fields filled. Nothing that they hold is read as Markdown. */
export function fillTree(root: Tree, fillingAt: (index: number) => Filling): Tree {
  /** The text between the placeholders, and what `write` makes of each of those. */
  function partsOf<Part>(text: string, write: (filling: Filling) => Part): (string | Part)[] {
    return text
      .split(PLACEHOLDER)
      .map((part, place) => (place % 2 ? write(part ? fillingAt(Number(part)) : textFilling(OPEN)) : part));
  }

  function fillText(text: string): string {
    return partsOf(text, (filling) => filling.text()).join("");
  }

  /** Code cannot hide a part of itself, so a spoiler in it hides it all. */
  function holdsSpoiler(text: string): boolean {
    return partsOf(text, (filling) => filling.hasSpoiler()).includes(true);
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
        return hiddenIf(holdsSpoiler(tree.text), { type: "code", text: fillText(tree.text) });
      case "codeblock":
        return hiddenIf(holdsSpoiler(tree.text), {
          type: "codeblock",
          text: fillText(tree.text),
          language: fillText(tree.language),
        });
      case "image":
        return hiddenIf(holdsSpoiler(tree.alt), {
          type: "image",
          alt: fillText(tree.alt),
          ...fillTarget(tree),
        });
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
