import { checkBoolean, checkCount, checkOptions, checkString, expected, warnOfMisspelt } from "@fmt/core/kit";
import { type DialectName, dialectNames } from "./dialects/choose.js";
import { markTable } from "./mark-table.js";
import { Markup, treeOf } from "./message.js";
import { type MarkupColor, readColor } from "./model/color.js";
import { SIMPLE_STYLES } from "./model/style.js";
import { group, PARAGRAPH_BREAK, parent, type Role, type Tree } from "./model/tree.js";

/** A string or a number is text, and a message nests. */
export type MarkupPart = string | number | bigint | Markup;

export interface MarkListOptions {
  /** Whether the items are numbered. The default is false. */
  readonly ordered?: boolean | undefined;
}

/** A service's own syntax, by the name of its dialect. */
export type NativeSources = { readonly [Name in DialectName | (string & {})]?: string | undefined };

const MAX_HEADING_LEVEL = 6;

/**
 * Builds a message with no parser, so a bundle that uses only this has none.
 *
 * ```js
 * mark.text("See ", mark.link("https://example.com", mark.bold("this"))).render("slack");
 * // → "See *<https://example.com|this>*"
 * ```
 */
export const mark = {
  /** The parts, one after another. */
  text: (...parts: MarkupPart[]): Markup => Markup.of(group(parts.map(partTree))),
  bold: (...parts: MarkupPart[]): Markup => wrap({ type: "styled", style: SIMPLE_STYLES.bold }, parts),
  italic: (...parts: MarkupPart[]): Markup => wrap({ type: "styled", style: SIMPLE_STYLES.italic }, parts),
  underline: (...parts: MarkupPart[]): Markup =>
    wrap({ type: "styled", style: SIMPLE_STYLES.underline }, parts),
  strike: (...parts: MarkupPart[]): Markup => wrap({ type: "styled", style: SIMPLE_STYLES.strike }, parts),
  spoiler: (...parts: MarkupPart[]): Markup => wrap({ type: "styled", style: SIMPLE_STYLES.spoiler }, parts),
  quote: (...parts: MarkupPart[]): Markup => wrap({ type: "quote" }, parts),

  /** With no parts, the address is its own text. */
  link(url: string, ...parts: MarkupPart[]): Markup {
    checkString(url, "url");
    return wrap({ type: "styled", style: { type: "link", url } }, parts);
  },

  /** `name` is one of a terminal's 16, such as `"red"` or `"redBright"`, or `#rrggbb`. */
  color: (name: MarkupColor | "grey" | "blackBright", ...parts: MarkupPart[]): Markup =>
    wrap({ type: "styled", style: { type: "color", color: readColor(name) } }, parts),

  /** `level` is from 1 to 6. */
  heading(level: number, ...parts: MarkupPart[]): Markup {
    checkCount(level, "level", 1, MAX_HEADING_LEVEL);
    return wrap({ type: "heading", level }, parts);
  },

  code: (text: string | number | bigint): Markup => Markup.of({ type: "code", text: codeText(text) }),

  /** A language is kept where it is one plain word, such as `js` or `c++`. */
  codeblock(text: string, language = ""): Markup {
    checkString(language, "language");
    return Markup.of({ type: "codeblock", text: codeText(text), language });
  },

  /** For a list inside an item, give that item as `mark.text("fruit", mark.list(…))`. */
  list(items: Iterable<MarkupPart> & object, options: MarkListOptions = {}): Markup {
    const trees = treesIn(items, "items");
    checkOptions(options);
    warnOfMisspelt(options, ["ordered"], { numbered: "ordered" });
    const { ordered = false } = options;
    checkBoolean(ordered, "ordered");
    const children = trees.map((tree) => parent({ type: "item", checked: undefined }, [tree]));
    return Markup.of(parent({ type: "list", start: ordered ? 1 : undefined, isLoose: false }, children));
  },

  /** With `"\n\n"` for `separator`, the parts are paragraphs. */
  join(parts: Iterable<MarkupPart> & object, separator: MarkupPart = ""): Markup {
    const between = separator === "\n\n" ? PARAGRAPH_BREAK : partTree(separator);
    return Markup.of(
      group(treesIn(parts, "parts").flatMap((tree, index) => (index > 0 ? [between, tree] : [tree]))),
    );
  },

  /** A table, from the rows and options that `table` takes. A cell may hold a message. */
  table: markTable,

  /**
   * The one way to pass a service's own syntax, such as a mention. It is written as it is, and never cut.
   * A dialect that is not named gets `fallback`.
   */
  native(sources: NativeSources, fallback: MarkupPart): Markup {
    checkOptions(sources, "sources");
    warnOfMisspelt(sources, dialectNames(), {
      markdown: "commonmark",
      mrkdwn: "slack",
      telegramMarkdown: "telegram-markdown",
    });
    const copy = new Map<string, string>();
    for (const [name, source] of Object.entries(sources)) {
      if (source === undefined) continue;
      checkString(source, `the source for ${name}`);
      copy.set(name, source);
    }
    return Markup.of(parent({ type: "native", sources: copy }, [treeOfPart(fallback, "fallback")]));
  },
} as const;

function wrap(role: Role, parts: readonly MarkupPart[]): Markup {
  return Markup.of(parent(role, parts.map(partTree)));
}

function partTree(part: unknown): Tree {
  return treeOfPart(part, "a part");
}

function treeOfPart(part: unknown, name: string): Tree {
  const tree = isText(part) ? String(part) : treeOf(part);
  if (tree !== undefined) return tree;
  const fix = Array.isArray(part) ? "; spread it, or use mark.join" : "";
  throw new TypeError(expected(name, "a string, a number or a Markup", part) + fix);
}

function treesIn(parts: unknown, name: string): Tree[] {
  if (typeof parts !== "object" || parts === null || !(Symbol.iterator in parts)) {
    throw new TypeError(expected(name, "an array or another iterable", parts));
  }
  return Array.from(parts as Iterable<unknown>, partTree);
}

function codeText(text: unknown): string {
  if (!isText(text)) throw new TypeError(expected("text", "a string or a number", text));
  return String(text);
}

function isText(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}
