import { displayWidth } from "@fmt/core";
import { type PaginateOptions, paginate } from "@fmt/document";
import { filled, LINE_SHAPES } from "../mixed-text.js";
import { onShapes } from "../text-growth.js";

/** Some shapes hold a cluster or a tag that no page can, and refusing those must be as quick. */
function pager(options: PaginateOptions): (text: string) => unknown {
  return (text) => {
    try {
      return paginate(text, options);
    } catch (error) {
      if (error instanceof RangeError) return error;
      throw error;
    }
  };
}

const repeated = (unit: string) => (length: number) => filled(unit, length);
const nested = (open: string, close: string) => (length: number) =>
  `${filled(open, length / 2)}x${filled(close, length / 2)}`;

export const cases = [
  ...onShapes({ paginate: pager({}), "paginate by columns": pager({ measure: displayWidth }) }, LINE_SHAPES),
  ...onShapes(
    { paginate: pager({}), "paginate for Discord": pager({ flavor: "discord" }) },
    {
      "one long block": (length) => `\`\`\`js\n${filled("let a = 1;\n", length)}\`\`\``,
      "many blocks": repeated("- ```js\n  a\n  ```\n"),
      "only fences": repeated("```\n"),
      "only backticks": repeated("`"),
      "false fences": repeated("a ``` "),
      "false markers": repeated("> # - 1. "),
      "deep quotes": (length) => `${filled("> ", length)}\`\`\`\na`,
      "one long rule": (length) => `${filled("- ", length)}x\n\`\`\``,
      "only line ends": (length) => `a${filled("\n", length)}b`,
      "many spans": repeated("**a** [b](/c) `d` <@1> \\* &amp; "),
      "one long style": (length) => `**${filled("word ", length)}end**`,
      "nested styles": nested("*a ", " b*"),
      "nested brackets": nested("[", "]"),
      "unclosed links": repeated("[a](b "),
      "unclosed addresses": repeated("[a]("),
      "unpaired marks": repeated("*a b_ "),
      "one long run of marks": (length) => `a${filled("_", length)}`,
      "unclosed tags": repeated('<a t="'),
      "many references": (length) => `${filled("[a] ", length)}\n\n[a]: /u`,
      "blank tags": (length) => `a${filled("<br>", length)}b`,
    },
  ),
  ...onShapes(
    { "paginate HTML": pager({ markup: "html" }) },
    {
      markup: repeated('<b>Tom &amp; <a href="x">Jerry</a></b> '),
      "deep nesting": (length) => `${filled("<b>", length)}x`,
      "misnested tags": repeated("<b><i>x</b></i>"),
      "stray end tags": (length) => `a${filled("</b>", length)}b`,
      "unclosed tags": repeated('<a t="'),
      "unclosed comments": repeated("<!--"),
    },
  ),
];
