import { checkFunction, checkOptions, describe, expected, warnOfMisspelt } from "@fmt/core/kit";
import { isCollection } from "./base/iterable.js";
import { type BorderCharacters, type DrawnBorder, readCharacters } from "./borders/characters.js";
import { trimSpaces } from "./borders/padding.js";
import { terminalCell } from "./cells/cell.js";

/** What `tree` reads without being told how. */
export type TreeNode = string | number | { readonly label: unknown; readonly children?: Children<TreeNode> };

/** A string is iterable too, but nobody means its characters as children. */
type Children<Node> = (Iterable<Node> & object) | null | undefined;

export interface TreeOptions<Node = TreeNode> {
  /** What to show for a node. The default is its `label`, or the node itself if that is a string or a number. */
  readonly label?: ((node: Node) => unknown) | undefined;
  /** The nodes under a node, if any. The default is its `children`. */
  readonly children?: ((node: Node) => Children<Node>) | undefined;
  /** The default is `"box"`. `"plain"` only indents. */
  readonly border?: DrawnBorder | BorderCharacters | undefined;
}

/** Lets in a variable of type `TreeOptions`, whose `label` is optional, but no options without one or with a stray key. */
type MayRead<Options> = "label" extends keyof Options
  ? Record<Exclude<keyof Options, keyof TreeOptions>, never>
  : never;

/** What goes before a child: `first` on the first line of its label, and `rest` on all lines under that. */
interface Guide {
  readonly first: string;
  readonly rest: string;
}

/** A node whose children are being drawn. */
interface Level {
  readonly node: unknown;
  readonly children: readonly unknown[];
  readonly indent: string;
  drawn: number;
}

const NAMES = ["label", "children", "border"];
const SYNONYMS = {
  name: "label",
  text: "label",
  getLabel: "label",
  nodes: "children",
  getChildren: "children",
};

/** No engine's strings are shorter. Indentation takes a chain of about 16,000 nodes this far. */
const MAX_LENGTH = 2 ** 29 - 24;
/** A message names a node by no more than this many steps from the end of its path. */
const MAX_STEPS_SHOWN = 8;

/**
 * Draws nested data. A node is a string or `{ label, children }`, unless the options say how to read it. A node that
 * lies under itself is marked `[Circular]`.
 *
 * ```js
 * console.log(tree({ label: "src", children: [{ label: "lib", children: ["a.ts"] }, "b.ts"] }));
 * ```
 * ```text
 * src
 * ├── lib
 * │   └── a.ts
 * └── b.ts
 * ```
 */
export function tree(
  root: TreeNode,
  options?: Pick<TreeOptions, "border"> & { label?: undefined; children?: undefined },
): string;
export function tree<Node>(
  root: Node,
  options: TreeOptions<Node> & ({ readonly label: object } | { readonly children: object }),
): string;
export function tree<Node, Options extends TreeOptions<Node>>(
  root: Node,
  options: Options & MayRead<Options>,
): string;
export function tree(root: TreeNode, options?: TreeOptions): string;
export function tree(root: unknown, options: object = {}): string {
  checkOptions(options);
  warnOfMisspelt(options, NAMES, SYNONYMS);
  const { label = ownLabel, children = ownChildren, border = "box" } = options as TreeOptions<unknown>;
  checkFunction(label, "label");
  checkFunction(children, "children");
  const { middle, last } = guidesOf(border);

  // The path from the root is kept here, since the call stack could not hold a deep one.
  const path: Level[] = [];
  const ancestors = new Set<unknown>();
  let text = "";

  function draw(node: unknown, first: string, rest: string): void {
    const isCircular = ancestors.has(node);
    const shown = label(node);
    if (shown === undefined || shown === null) throw missingLabel(node, shown, path, label === ownLabel);
    const cell = terminalCell(shown);
    const lines = (cell.lines ?? [cell]).map((line) => line.text);
    if (isCircular) lines.push(`${lines.pop()} [Circular]`);
    for (const [index, line] of lines.entries()) {
      const guide = index === 0 ? first : rest;
      if (text.length + guide.length + line.length >= MAX_LENGTH) throw tooLarge(path);
      text += (index > 0 || path.length > 0 ? "\n" : "") + (line === "" ? trimSpaces(guide) : guide + line);
    }
    const below = isCircular ? [] : listed(children(node), path);
    if (below.length === 0) return;
    path.push({ node, children: below, indent: rest, drawn: 0 });
    ancestors.add(node);
  }

  draw(root, "", "");
  for (let level = path.at(-1); level; level = path.at(-1)) {
    if (level.drawn === level.children.length) {
      ancestors.delete(level.node);
      path.pop();
      continue;
    }
    const child = level.children[level.drawn++];
    const guide = level.drawn === level.children.length ? last : middle;
    draw(child, level.indent + guide.first, level.indent + guide.rest);
  }
  return text;
}

function guidesOf(border: unknown): { middle: Guide; last: Guide } {
  const characters = readCharacters(border);
  const blank = "    ";
  if (!characters) return { middle: { first: blank, rest: blank }, last: { first: blank, rest: blank } };
  const { horizontal, vertical } = characters;
  // All the joints of an ASCII frame are alike, but a tree must show where a list ends. These are what `tree` draws.
  const { leftJoin, bottomLeft } = border === "ascii" ? { leftJoin: "|", bottomLeft: "`" } : characters;
  const branch = `${horizontal}${horizontal} `;
  return {
    middle: { first: leftJoin + branch, rest: `${vertical}   ` },
    last: { first: bottomLeft + branch, rest: blank },
  };
}

function ownLabel(node: unknown): unknown {
  return typeof node === "object" ? (node as { label?: unknown } | null)?.label : node;
}

function ownChildren(node: unknown): Children<unknown> {
  return (node as { children?: Children<unknown> } | null | undefined)?.children;
}

function listed(children: unknown, path: readonly Level[]): readonly unknown[] {
  if (children === undefined || children === null) return [];
  if (isCollection(children)) return [...children];
  throw new TypeError(
    expected(`the children of ${nodeName(path)}`, "an array or another iterable", children),
  );
}

function missingLabel(node: unknown, label: unknown, path: readonly Level[], isDefault: boolean): TypeError {
  if (!isDefault) return new TypeError(expected(`the label of ${nodeName(path)}`, "a value to show", label));
  const problem = expected(nodeName(path), "a string or { label, children }", node);
  return new TypeError(`${problem}: the options label and children can read other nodes`);
}

function tooLarge(path: readonly Level[]): RangeError {
  const limit = describe(MAX_LENGTH);
  return new RangeError(
    `Expected a tree of fewer than ${limit} characters, got more at a depth of ${path.length}`,
  );
}

/** What a message calls the node being drawn: `root.children[2]`. */
function nodeName(path: readonly Level[]): string {
  const steps = path.slice(-MAX_STEPS_SHOWN).map(({ drawn }) => `.children[${drawn - 1}]`);
  return (path.length > MAX_STEPS_SHOWN ? "root…" : "root") + steps.join("");
}
