import type { FormatArgs } from "@fmt/core";
import { cached, checkString } from "@fmt/core/kit";
import { type Field, type Filling, fillTree, readTemplate } from "./markdown/template.js";
import { Markup, treeOf } from "./message.js";
import { group } from "./model/tree.js";

const templateFor = /* @__PURE__ */ cached(readTemplate);

/**
 * A message from a template of Markdown, with the fields of `format`. The Markdown is read before the fields are
 * filled, so a value is always text, unless it is a `Markup`, which nests.
 *
 * ```js
 * markup("**{}** paid {:,.2f}", "a_b", 1234.5).render("discord"); // → "**a\\_b** paid 1,234.50"
 * markup("{:.2f}", "3"); // error: expected a number or a bigint
 * ```
 */
export function markup<T extends string, Args extends unknown[]>(
  template: T,
  ...args: FormatArgs<T, Args>
): Markup {
  checkString(template, "template");
  const { tree, fields } = templateFor(template);
  const fillings = fields.map((field) => fillingOf(field, args));
  return Markup.of(fillTree(tree, (index) => fillings[index] as Filling));
}

function fillingOf(field: Field, args: readonly unknown[]): Filling {
  const value = field.read(args);
  const tree = field.conversion ? undefined : treeOf(value);
  if (tree !== undefined && field.spec === "") return { tree, text: () => String(value) };
  const text = field.write(value, args);
  if (tree === undefined) return { tree: text, text: () => text };

  // A width pads a message, which keeps its markup. One that a precision has cut is text.
  const plain = String(value);
  const start = text.indexOf(plain);
  return {
    tree: start < 0 ? text : group([text.slice(0, start), tree, text.slice(start + plain.length)]),
    text: () => text,
  };
}
