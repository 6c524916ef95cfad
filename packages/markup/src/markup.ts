import type { FormatArgs } from "@fmt/core";
import { cached, checkString, errorAt } from "@fmt/core/kit";
import { bareText, formattedMessage, hasSpoiler } from "./formatted-message.js";
import { type Field, type Filling, fillTree, readTemplate, textFilling } from "./markdown/template.js";
import { Markup, treeOf } from "./message.js";
import { hiddenIf } from "./model/tree.js";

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
  if (Array.isArray(value) && value.some(treeOf)) {
    throw errorAt(
      field,
      "INVALID_VALUE",
      "Cannot format an array of messages",
      "make one of them with mark.join or mark.list",
    );
  }
  const tree = treeOf(value);
  if (tree === undefined) return textFilling(field.write(value, args));

  const hides = (): boolean => hasSpoiler(tree);
  if (field.spec === "" && !field.conversion) return { tree, text: () => bareText(tree), hasSpoiler: hides };

  const given = bareText(tree);
  const text = field.write(given, args);
  const written = field.conversion ? hiddenIf(hides(), text) : formattedMessage(tree, given, text);
  return { tree: written, text: () => text, hasSpoiler: hides };
}
