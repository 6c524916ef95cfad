import { type MarkupStyle, SIMPLE_STYLES } from "./style.js";
import { rowsOf, type Table } from "./table.js";

export const MAX_DEPTH = 100;

/**
 * A message as it was written, before any dialect. It is plain data that is never changed, so one tree can be part
 * of many, also in another copy of this package. A string is text, and never markup.
 */
export type Tree =
  | string
  | Parent
  | TableTree
  | { readonly type: "code"; readonly text: string }
  | { readonly type: "codeblock"; readonly text: string; readonly language: string }
  | {
      readonly type: "image";
      readonly alt: string;
      readonly url: string;
      readonly title?: string | undefined;
    }
  | { readonly type: "paragraph-break" }
  | { readonly type: "rule" };

/** What a node does to its children. */
export type Role =
  | { readonly type: "group" }
  | { readonly type: "styled"; readonly style: MarkupStyle }
  | { readonly type: "heading"; readonly level: number }
  | { readonly type: "quote" }
  /** `start` is the first number of an ordered list. Blank lines part the items of a loose one. */
  | { readonly type: "list"; readonly start: number | undefined; readonly isLoose: boolean }
  | { readonly type: "item"; readonly checked: boolean | undefined }
  /** The children stand in where there is no source for the dialect. */
  | { readonly type: "native"; readonly sources: ReadonlyMap<string, string> };

export interface Parent {
  readonly type: "parent";
  readonly role: Role;
  readonly children: readonly Tree[];
  readonly depth: number;
}

export interface TableTree {
  readonly type: "table";
  readonly table: Table<Tree>;
  readonly depth: number;
}

export const PARAGRAPH_BREAK: Tree = { type: "paragraph-break" };

/** Joining parts is not nesting, or a message that is built piece by piece would soon be too deep. */
const LEVELS: Readonly<Record<Role["type"], number>> = {
  group: 0,
  native: 0,
  item: 0,
  heading: 1,
  list: 1,
  quote: 1,
  styled: 1,
};

export function parent(role: Role, children: readonly Tree[]): Parent {
  return { type: "parent", role, children, depth: depthAround(children, LEVELS[role.type]) };
}

export function group(children: readonly Tree[]): Tree {
  return children.length === 1 ? (children[0] as Tree) : parent({ type: "group" }, children);
}

export function hiddenIf(isHidden: boolean, tree: Tree): Tree {
  return isHidden ? parent({ type: "styled", style: SIMPLE_STYLES.spoiler }, [tree]) : tree;
}

export function tableTree(table: Table<Tree>): TableTree {
  const cells: Tree[] = [];
  for (const row of rowsOf(table)) for (const { content } of row) cells.push(content);
  return { type: "table", table, depth: depthAround(cells, 1) };
}

function depthAround(children: readonly Tree[], levels: number): number {
  let deepest = 0;
  for (const child of children) {
    if (typeof child !== "string" && "depth" in child) deepest = Math.max(deepest, child.depth);
  }
  if (deepest + levels > MAX_DEPTH) throw tooDeep();
  return deepest + levels;
}

export function tooDeep(): RangeError {
  return new RangeError(`Expected a message nested at most ${MAX_DEPTH} deep, got a deeper one`);
}
