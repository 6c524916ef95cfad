import { type Block, type Content, isBlank, type MarkupItem, showsSomething } from "../model/block.js";
import type { Dialect } from "../model/dialect.js";
import { isVisible, type MarkupSpan, NO_STYLES, textSpan } from "../model/span.js";
import {
  hasStyle,
  type MarkupLink,
  type MarkupStyle,
  onlyStyle,
  SIMPLE_STYLES,
  withoutStyle,
} from "../model/style.js";
import { PARAGRAPH_BREAK, type Parent, type Role, type Tree } from "../model/tree.js";
import { cleanText } from "../spans/clean-text.js";
import { addressAfter, liveAddress } from "../spans/links.js";
import { BLANK_LINE, Flow, type Setting } from "./flow.js";
import { drawnContent, tableContent } from "./lay-out-table.js";

type Leaf = Exclude<Tree, string | Parent>;
type OfType<Union, Type> = Extract<Union, { readonly type: Type }>;

interface Context extends Setting {
  readonly styles: readonly MarkupStyle[];
  readonly link: OpenLink | undefined;
}

interface OpenLink {
  hasLabel: boolean;
  /** Links do not nest, so the addresses of those inside this one follow it. */
  readonly innerAddresses: MarkupSpan[];
}

/** What can stand after a fence in any dialect. */
const LANGUAGE = /^[\w+#.-]{1,32}$/;
const NOT_AN_IMAGE = /^(?:mailto|tel|tg):/i;

/** Flattens a tree into blocks that hold only what `dialect` can write. All else degrades here. */
export function layOut(tree: Tree, dialect: Dialect): Block[] {
  const blocks = new Layout(dialect, dialect.table !== undefined).blocksOf(tree, NO_STYLES);
  // A dialect with a limit is a service's, which refuses a message in which nothing shows.
  return dialect.limit === undefined || blocks.some(showsSomething) ? blocks : [];
}

/** No dialect has tables inside tables. */
function layOutCell(tree: Tree, dialect: Dialect, styles: readonly MarkupStyle[]): Block[] {
  return new Layout(dialect, false).blocksOf(tree, styles);
}

class Layout {
  readonly #flow: Flow;
  readonly #hasTables: boolean;
  readonly #dialect: Dialect;

  constructor(dialect: Dialect, hasTables: boolean) {
    this.#hasTables = hasTables;
    this.#dialect = dialect;
    this.#flow = new Flow(dialect);
  }

  blocksOf(tree: Tree, styles: readonly MarkupStyle[]): Block[] {
    this.#addApart([tree], { styles, containers: [], heading: undefined, link: undefined });
    return this.#flow.blocks;
  }

  /** Adds trees whose last line nothing may join. */
  #addApart(trees: readonly Tree[], context: Context): void {
    this.#addAll(trees, context);
    this.#flow.endLines(context);
  }

  #addAll(trees: readonly Tree[], context: Context): void {
    for (const tree of trees) {
      if (typeof tree === "string") this.#addSpan(textSpan(cleanText(tree), context.styles), context);
      else if (tree.type !== "parent") this.#addLeaf(tree, context);
      else if (this.#isOnlyItsChildren(tree.role)) this.#addAll(this.#ungrouped(tree), context);
      else this.#addParent(tree, context);
    }
  }

  /** Groups have no limit on their depth, so they are opened without recursion. */
  #ungrouped({ children }: Parent): readonly Tree[] {
    const isGroup = (tree: Tree): tree is Parent =>
      typeof tree !== "string" && tree.type === "parent" && this.#isOnlyItsChildren(tree.role);
    if (!children.some(isGroup)) return children;
    const trees: Tree[] = [];
    const waiting = children.toReversed();
    for (let tree = waiting.pop(); tree !== undefined; tree = waiting.pop()) {
      if (!isGroup(tree)) trees.push(tree);
      else for (const child of tree.children.toReversed()) waiting.push(child);
    }
    return trees;
  }

  #isOnlyItsChildren(role: Role): boolean {
    return role.type === "group" || (role.type === "native" && !role.sources.has(this.#dialect.name));
  }

  #addLeaf(leaf: Leaf, context: Context): void {
    const { styles, containers } = context;
    if (leaf.type === "code") this.#addSpan({ type: "code", text: cleanText(leaf.text), styles }, context);
    else if (leaf.type === "image") this.#addImage(leaf, context);
    else if (leaf.type === "table" && this.#hasTables && leaf.table.title && hasStyle(styles, "spoiler")) {
      // A dialect writes a title as plain text, which would show. So it becomes a paragraph.
      const untitled = { ...leaf, table: { ...leaf.table, title: undefined } };
      this.#addAll([PARAGRAPH_BREAK, leaf.table.title, untitled], context);
    } else {
      this.#flow.endLines(context);
      const content = this.#contentOf(leaf, withoutStyle(styles, "link"));
      if (content === undefined) this.#flow.widenGap(BLANK_LINE);
      else if (!isBlank(content)) this.#flow.addBlock(content, containers);
    }
  }

  /** A break between paragraphs has none. */
  #contentOf(leaf: Leaf, styles: readonly MarkupStyle[]): Content | undefined {
    if (leaf.type === "codeblock") return codeContent(leaf, styles);
    if (leaf.type === "rule") return { type: "rule" };
    if (leaf.type !== "table") return undefined;
    return (this.#hasTables ? tableContent : drawnContent)(leaf.table, styles, this.#dialect, layOutCell);
  }

  #addParent({ role, children }: Parent, context: Context): void {
    const { styles, containers } = context;
    if (role.type === "native") {
      this.#addSpan({ type: "native", text: role.sources.get(this.#dialect.name) ?? "", styles }, context);
    } else if (role.type === "styled") {
      if (role.style.type === "link") this.#addLink(role.style, children, context);
      else this.#addAll(children, { ...context, styles: this.#withStyle(styles, role.style) });
    } else {
      this.#flow.endLines(context);
      if (role.type === "heading") this.#addHeading(role.level, children, context);
      else if (role.type === "list") this.#addList(role, children as readonly Parent[], context);
      else this.#addApart(children, { ...context, containers: [...containers, { type: "quote" }] });
    }
  }

  #addSpan(span: MarkupSpan, { link }: Context): void {
    if (link) link.hasLabel ||= isVisible(span);
    this.#flow.addSpan(span);
  }

  #withStyle(
    styles: readonly MarkupStyle[],
    style: Exclude<MarkupStyle, MarkupLink>,
  ): readonly MarkupStyle[] {
    const { type } = style;
    if (type === "color") return this.#dialect.color ? [...withoutStyle(styles, type), style] : styles;
    if (hasStyle(styles, type)) return styles;
    if (this.#dialect[type]) return [...styles, SIMPLE_STYLES[type]];
    // The words that mark a spoiler go outermost, where the end of another style does not repeat them.
    return type === "spoiler" ? [SIMPLE_STYLES.spoiler, ...styles] : styles;
  }

  #addLink(link: MarkupLink, label: readonly Tree[], context: Context): void {
    if (context.link) {
      this.#addAll(label, context);
      context.link.innerAddresses.push(
        textSpan(addressAfter("", link.url), withoutStyle(context.styles, "link")),
      );
      return;
    }
    const open: OpenLink = { hasLabel: false, innerAddresses: [] };
    const inside = { ...context, styles: [...context.styles, { ...link }], link: open };
    this.#addAll(label, inside);
    if (!open.hasLabel) this.#addAll([link.url.trim()], inside);
    for (const address of open.innerAddresses) this.#flow.addSpan(address);
  }

  #addImage({ alt, url, title }: OfType<Leaf, "image">, context: Context): void {
    const { styles } = context;
    const canShow = this.#dialect.image && !hasStyle(styles, "spoiler");
    const address = canShow ? liveAddress(url, [], this.#dialect) : undefined;
    if (address === undefined || NOT_AN_IMAGE.test(address))
      this.#addLink({ type: "link", url, title }, [alt], context);
    else {
      const image = { url: address, title: title && cleanText(title) };
      this.#addSpan({ type: "image", text: cleanText(alt), styles, image }, context);
    }
  }

  #addHeading(level: number, children: readonly Tree[], context: Context): void {
    const { heading, headingLevels = 6, list } = this.#dialect;
    // Where an item is only an indented line, a heading in it would not start its line.
    const canWrite =
      heading && level <= headingLevels && (list || !context.containers.some(({ type }) => type === "item"));
    const styles = canWrite ? context.styles : this.#withStyle(context.styles, { type: "bold" });
    this.#addApart(children, { ...context, styles, heading: canWrite ? level : undefined });
    this.#flow.endHeading();
  }

  #addList({ start, isLoose }: OfType<Role, "list">, items: readonly Parent[], context: Context): void {
    const list = { isLoose };
    for (const [index, { role, children }] of items.entries()) {
      const checked = role.type === "item" ? role.checked : undefined;
      const item: MarkupItem = {
        type: "item",
        list,
        number: start === undefined ? start : start + index,
        checked,
      };
      const containers = [...context.containers, item];
      const count = this.#flow.blocks.length;
      this.#addApart(children, { ...context, containers, heading: undefined });
      if (this.#flow.blocks.length === count)
        this.#flow.addBlock({ type: "paragraph", spans: [] }, containers);
    }
  }
}

/** Of the styles around a code block, only a spoiler has a meaning. */
function codeContent({ text, language }: OfType<Leaf, "codeblock">, styles: readonly MarkupStyle[]): Content {
  const span: MarkupSpan = { type: "code", text: cleanText(text), styles: onlyStyle(styles, "spoiler") };
  return { type: "code", language: LANGUAGE.test(language) ? language : "", spans: [span] };
}
