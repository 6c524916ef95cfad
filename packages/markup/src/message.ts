import { checkOptions, warnOfMisspelt } from "@fmt/core/kit";
import { layOut } from "./blocks/lay-out.js";
import { writeBlocks } from "./blocks/write-blocks.js";
import { checkLimit } from "./dialects/check-dialect.js";
import { chooseDialect, type DialectName } from "./dialects/choose.js";
import type { TerminalOptions } from "./dialects/terminal.js";
import type { Dialect } from "./model/dialect.js";
import type { Tree } from "./model/tree.js";
import { pagesOf } from "./pages/pages.js";

/** Only `"terminal"` has settings. */
export interface RenderOptions extends TerminalOptions {}

export interface PagesOptions extends RenderOptions {
  /** The most that a page holds, as the service counts. The default is the service's own limit, where there is one. */
  readonly limit?: number | undefined;
}

/** Registered, so that each copy of this package finds the tree of another's message. */
const TREE = /* @__PURE__ */ Symbol.for("@fmt/markup/tree");

const RENDER_SETTINGS = ["colors", "width"];
const PAGES_SETTINGS = ["colors", "width", "limit"];
const SYNONYMS = { color: "colors", colour: "colors", ansi: "colors", columns: "width", maxWidth: "width" };
const PAGES_SYNONYMS = {
  max: "limit",
  maxLength: "limit",
  maxChars: "limit",
  length: "limit",
  size: "limit",
};

/**
 * A message that can be written for any service. `markup`, `fromMarkdown` and `mark` make one, and it never changes.
 *
 * ```js
 * const hello = mark.text("Hi ", mark.bold("a<b"));
 * [hello.render("telegram"), String(hello)]; // → ["Hi <b>a&lt;b</b>", "Hi a<b"]
 * ```
 */
export class Markup {
  /** It keeps the compiler from taking another object with these methods for a message. */
  get [Symbol.toStringTag](): "Markup" {
    return "Markup";
  }

  private constructor(tree: Tree) {
    Object.defineProperty(this, TREE, { value: tree });
    Object.freeze(this);
  }

  /** @internal */
  static of(tree: Tree): Markup {
    return new Markup(tree);
  }

  /** @internal A message from another copy of this package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return treeOf(value) !== undefined;
  }

  /** The whole message in a dialect, however long it is. */
  render(dialect: DialectName | Dialect, options: RenderOptions = {}): string {
    checkOptions(options);
    warnOfMisspelt(options, RENDER_SETTINGS, SYNONYMS);
    const chosen = chooseDialect(dialect, options);
    return writeBlocks(layOut(treeOf(this) as Tree, chosen), chosen);
  }

  /**
   * The message as pages that each fit, and each stand alone. An empty message has none.
   *
   * ```js
   * mark.spoiler("aaaa bbbb").pages("discord", { limit: 10 }); // → ["||aaaa||", "||bbbb||"]
   * ```
   */
  pages(dialect: DialectName | Dialect, options: PagesOptions = {}): string[] {
    checkOptions(options);
    warnOfMisspelt(options, PAGES_SETTINGS, { ...SYNONYMS, ...PAGES_SYNONYMS });
    const chosen = chooseDialect(dialect, options);
    const { limit = chosen.limit } = options;
    if (limit === undefined) {
      throw new TypeError(
        `Expected a limit for pages of "${chosen.name}", which has none of its own, such as { limit: 2000 }`,
      );
    }
    checkLimit(limit, "limit");
    return pagesOf(layOut(treeOf(this) as Tree, chosen), chosen, limit);
  }

  /** The message as plain text. */
  toString(): string {
    return this.render("plain");
  }
}

/** The tree of a message. Any other value has none. */
export function treeOf(value: unknown): Tree | undefined {
  return typeof value === "object" && value !== null ? (value as { [TREE]?: Tree })[TREE] : undefined;
}
