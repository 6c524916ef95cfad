import { hooks, literal } from "@fmt/core/kit";
import { isList } from "./iterable.js";

type InspectHook = (depth: number, options: object, inspect: (value: unknown) => string) => unknown;

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
/** The depth that Node gives a hook by default. */
const HOOK_DEPTH = 2;

/**
 * The fields of a row that may be shown without being asked for. A row with Node's inspection hook chooses them itself,
 * and if it gives text, that is its one field.
 */
export function shownFields(row: unknown): unknown {
  if (typeof row !== "object" || row === null || !(INSPECT in row)) return row;
  if (!hooks.hidesFields(row)) return row;
  const shown = askHook(row);
  if (shown === row) return row;
  const isObject = typeof shown === "object" && shown !== null && !(INSPECT in shown);
  const hasCells = isObject && (isList(row) ? isList(shown) : Object.keys(shown).length > 0);
  if (hasCells) return shown;
  return isList(row) ? [literal(row)] : { "": literal(row) };
}

function askHook(row: { readonly [INSPECT]: unknown }): unknown {
  try {
    return (row[INSPECT] as InspectHook)(HOOK_DEPTH, { depth: HOOK_DEPTH, stylize: String }, literal);
  } catch {
    return undefined; // The printer meets the same failure, and marks the row as unreadable.
  }
}
