import type { MarkupColor } from "./color.js";

/** A style that takes no setting. */
export type SimpleStyleName = "bold" | "italic" | "underline" | "strike" | "spoiler";

export interface MarkupLink {
  readonly type: "link";
  readonly url: string;
  readonly title?: string | undefined;
}

/** Something that stands around text. */
export type MarkupStyle =
  { readonly type: SimpleStyleName } | { readonly type: "color"; readonly color: MarkupColor } | MarkupLink;

/** One object for each, so that neighbours in the same style are seen to share it. */
export const SIMPLE_STYLES: Readonly<Record<SimpleStyleName, MarkupStyle>> = {
  bold: { type: "bold" },
  italic: { type: "italic" },
  underline: { type: "underline" },
  strike: { type: "strike" },
  spoiler: { type: "spoiler" },
};

export function hasStyle(styles: readonly MarkupStyle[], type: MarkupStyle["type"]): boolean {
  return styles.some((style) => style.type === type);
}

export function withoutStyle(styles: readonly MarkupStyle[], type: MarkupStyle["type"]): MarkupStyle[] {
  return styles.filter((style) => style.type !== type);
}

export function onlyStyle(styles: readonly MarkupStyle[], type: MarkupStyle["type"]): MarkupStyle[] {
  return styles.filter((style) => style.type === type);
}

/** The same styles, with the one of this type inside all the others. */
export function withInnermost(styles: readonly MarkupStyle[], type: MarkupStyle["type"]): MarkupStyle[] {
  return [...withoutStyle(styles, type), ...onlyStyle(styles, type)];
}

/** How many members two lists share before they differ. */
export function sharedDepth<Member>(first: readonly Member[], second: readonly Member[]): number {
  let depth = 0;
  while (depth < first.length && first[depth] === second[depth]) depth++;
  return depth;
}
