import type { FormatArgs } from "@fmt/core";
import { cached, checkString, errorAt } from "@fmt/core/kit";
import { PLAIN_TO_HIDE } from "./dialects/plain.js";
import {
  type Field,
  type Filling,
  fillTree,
  hiddenIf,
  readTemplate,
  textFilling,
} from "./markdown/template.js";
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

  const message = Markup.of(tree);
  const plain = (): string => message.render(PLAIN_TO_HIDE);
  const hasSpoiler = (): boolean => plain() !== String(message);
  if (field.spec === "" && !field.conversion) return { tree, text: plain, hasSpoiler };

  // A width pads a message, which keeps its markup. One that is converted, or cut by a precision, is text.
  const whole = plain();
  const text = field.write(whole, args);
  const start = field.conversion ? -1 : text.indexOf(whole);
  const written =
    start < 0
      ? hiddenIf(hasSpoiler(), text)
      : group([text.slice(0, start), tree, text.slice(start + whole.length)]);
  return { tree: written, text: () => text, hasSpoiler };
}
