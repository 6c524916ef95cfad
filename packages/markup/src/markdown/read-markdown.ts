import { SIMPLE_STYLES } from "../model/style.js";
import type { Alignment, Row } from "../model/table.js";
import {
  group,
  MAX_DEPTH,
  PARAGRAPH_BREAK,
  parent,
  type Role,
  type Tree,
  tableTree,
  tooDeep,
} from "../model/tree.js";
import { type ParseOptions, parse, type Token } from "./parser.js";

/** Where the reader is in a list of tokens. */
interface Cursor {
  readonly tokens: readonly Token[];
  index: number;
}

const STYLES: Readonly<Record<string, Role>> = {
  strong_open: { type: "styled", style: SIMPLE_STYLES.bold },
  em_open: { type: "styled", style: SIMPLE_STYLES.italic },
  s_open: { type: "styled", style: SIMPLE_STYLES.strike },
  spoiler_open: { type: "styled", style: SIMPLE_STYLES.spoiler },
};

const TASK_BOX = /^\[([ xX])\][ \t]+/;

export function readMarkdown(markdown: string, options: ParseOptions = { readsDefinitions: true }): Tree {
  return readTokens(parse(markdown, options));
}

/** Turns markdown-it's tokens into a tree. */
export function readTokens(tokens: readonly Token[]): Tree {
  return group(readBlocks({ tokens, index: 0 }));
}

/** The next token, or none at the end of what is open, whose closing token it passes. */
function next(cursor: Cursor): Token | undefined {
  const token = cursor.tokens[cursor.index++];
  return token && token.nesting >= 0 ? token : undefined;
}

/** A paragraph is no node, so that one alone can stand inside a line. */
function readBlocks(cursor: Cursor): Tree[] {
  const trees: Tree[] = [];
  let wasParagraph = false;
  for (let token = next(cursor); token; token = next(cursor)) {
    const isParagraph = token.type === "paragraph_open";
    if (isParagraph && wasParagraph) trees.push(PARAGRAPH_BREAK);
    trees.push(readBlock(token, cursor));
    wasParagraph = isParagraph;
  }
  return trees;
}

function readBlock(token: Token, cursor: Cursor): Tree {
  switch (token.type) {
    case "heading_open":
      return parent({ type: "heading", level: Number(token.tag.slice(1)) }, [readLine(cursor)]);
    case "blockquote_open":
      return parent({ type: "quote" }, readBlocks(cursor));
    case "bullet_list_open":
      return readList(undefined, cursor);
    case "ordered_list_open":
      return readList(Number(attributeOf(token, "start") ?? 1), cursor);
    case "table_open":
      return readTable(cursor);
    case "hr":
      return { type: "rule" };
    case "fence":
    case "code_block": {
      const text = token.content.endsWith("\n") ? token.content.slice(0, -1) : token.content;
      return { type: "codeblock", text, language: /[^\s,]+/.exec(token.info)?.[0] ?? "" };
    }
    default:
      return readLine(cursor);
  }
}

/** A paragraph, a heading or a cell holds one token with all its content. This passes that, and the closing one. */
function readLine(cursor: Cursor): Tree {
  const { children, content } = cursor.tokens[cursor.index] as Token;
  cursor.index += 2;
  return children?.length ? group(readInline({ tokens: children, index: 0 }, 0)) : content;
}

function readList(start: number | undefined, cursor: Cursor): Tree {
  const items: Tree[] = [];
  let isLoose = false;
  while (next(cursor)) {
    const first = cursor.tokens[cursor.index];
    const isParagraph = first?.type === "paragraph_open";
    // The parser hides the paragraphs of a tight list.
    isLoose ||= isParagraph && !first.hidden;
    const checked = isParagraph ? takeTaskBox(cursor.tokens[cursor.index + 1] as Token) : undefined;
    items.push(parent({ type: "item", checked }, readBlocks(cursor)));
  }
  return parent({ type: "list", start, isLoose }, items);
}

/** Takes `[ ]` or `[x]` off the start of an item, and tells which it was. An escaped one, or a link, is no box. */
function takeTaskBox({ content, children }: Token): boolean | undefined {
  const text = children?.[0];
  const box = text?.type === "text" && TASK_BOX.test(content) && TASK_BOX.exec(text.content);
  if (!box) return undefined;
  text.content = text.content.slice(box[0].length);
  return box[1] !== " ";
}

function readTable(cursor: Cursor): Tree {
  const rows: Row<Tree>[] = [];
  const aligns: Alignment[] = [];
  // The head and the body, each row of those, and each cell of that.
  while (next(cursor)) {
    while (next(cursor)) {
      const row = [];
      for (let cell = next(cursor); cell; cell = next(cursor)) {
        if (rows.length === 0)
          aligns.push((attributeOf(cell, "style")?.split(":")[1] ?? "left") as Alignment);
        row.push({ content: readLine(cursor), isNumber: false });
      }
      rows.push(row);
    }
  }
  const columns = aligns.map((align) => ({ align }));
  return tableTree({ title: undefined, columns, header: rows.shift(), rows, footer: undefined, look: {} });
}

function readInline(cursor: Cursor, depth: number): Tree[] {
  if (depth > MAX_DEPTH) throw tooDeep();
  const trees: Tree[] = [];
  for (let token = next(cursor); token; token = next(cursor)) {
    if (token.nesting > 0)
      trees.push(parent(STYLES[token.type] ?? linkRole(token), readInline(cursor, depth + 1)));
    else if (token.type === "code_inline") trees.push({ type: "code", text: token.content });
    else if (token.type === "image")
      trees.push({ type: "image", alt: textOf(token, depth), ...targetOf(token, "src") });
    // The parser parts text at each escape, which may be in the middle of a template's placeholder.
    else trees.push((typeof trees.at(-1) === "string" ? (trees.pop() as string) : "") + textOf(token, depth));
  }
  return trees;
}

function linkRole(token: Token): Role {
  return { type: "styled", style: { type: "link", ...targetOf(token, "href") } };
}

function targetOf(token: Token, attribute: string): { url: string; title: string | undefined } {
  return { url: attributeOf(token, attribute) ?? "", title: attributeOf(token, "title") };
}

function attributeOf({ attrs }: Token, name: string): string | undefined {
  return attrs?.find(([key]) => key === name)?.[1].toString();
}

/** A line end in a paragraph stays a line end, as people expect in a chat. */
function textOf(token: Token, depth: number): string {
  if (token.type !== "image") return token.tag === "br" ? "\n" : token.content;
  if (depth >= MAX_DEPTH) throw tooDeep();
  return (token.children ?? []).map((child) => textOf(child, depth + 1)).join("");
}
