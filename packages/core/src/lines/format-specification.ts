import { checkChoice, checkCount, checkString } from "../input/check.js";
import { warnOfMisspelt } from "../input/misspelt.js";
import { sidesOf, type Wrapper } from "./wraps.js";

/** Text before and after a slot and its wrappers. */
export interface SlotAffixes {
  readonly prefix?: string | undefined;
  readonly suffix?: string | undefined;
}

export interface FormatSpecificationOptions extends SlotAffixes {
  /** `"-"` aligns the slot left. */
  readonly mode?: "" | "-" | undefined;
  /** Text inside the wrappers, before the slot. */
  readonly innerPrefix?: string | undefined;
  /** Text inside the wrappers, after the slot. */
  readonly innerSuffix?: string | undefined;
}

/** Any number of items, and then options if there are any. */
export type WithOptions<Item, Options> = readonly Item[] | readonly [...Item[], Options | undefined];

/**
 * Builds one `%s` slot of a width, inside wrappers. A `%` in a wrapper or an affix prints as itself.
 *
 * ```js
 * formatSpecification(8, "`", { mode: "-", innerSuffix: ":" }); // → "`%-8s:`"
 * ```
 */
export function formatSpecification(
  width: number,
  ...rest: WithOptions<Wrapper, FormatSpecificationOptions>
): string {
  const { items: wrappers, options } = splitOptions<Wrapper, FormatSpecificationOptions>(rest);
  warnOfMisspelt(options, ["mode", "prefix", "suffix", "innerPrefix", "innerSuffix"]);
  const { mode = "", innerPrefix = "", innerSuffix = "" } = options;
  checkCount(width, "width");
  checkChoice(mode, "mode", ["", "-"]);
  const slot = `${verbatim(innerPrefix, "innerPrefix")}%${mode}${width || ""}s${verbatim(innerSuffix, "innerSuffix")}`;
  return dressSlot(slot, wrappers, options);
}

/** Puts wrappers and then affixes around a piece of a `%` template. */
export function dressSlot(
  slot: string,
  wrappers: readonly Wrapper[],
  { prefix = "", suffix = "" }: SlotAffixes,
): string {
  let text = slot;
  for (const [left, right] of wrappers.map(sidesOf)) text = verbatim(left) + text + verbatim(right);
  return verbatim(prefix, "prefix") + text + verbatim(suffix, "suffix");
}

/** Makes text print as itself in a `%` template. */
export function verbatim(text: string, name = "text"): string {
  checkString(text, name);
  return text.replaceAll("%", "%%");
}

export function splitOptions<Item, Options>(
  rest: WithOptions<Item, Options>,
): { items: Item[]; options: Partial<Options> } {
  const last = rest.at(-1);
  const hasOptions =
    last === undefined || (typeof last === "object" && last !== null && !Array.isArray(last));
  return hasOptions
    ? { items: rest.slice(0, -1) as Item[], options: (last ?? {}) as Partial<Options> }
    : { items: [...rest] as Item[], options: {} };
}
