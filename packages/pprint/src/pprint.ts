import {
  checkFunction,
  checkOptions,
  checkString,
  expected,
  hooks,
  isPlainObject,
  literal,
  warnOfMisspelt,
} from "@fmt/core/kit";
import type { PprintOptions, PprintPrinter } from "./pprint-options.js";
import { strobj } from "./strobj.js";

/** An iterator that never ends is refused here, before it uses up the memory. */
const MAX_ITEMS = 5_000_000;

function list(value: unknown, options: PprintOptions = {}): string {
  checkOptions(options);
  const { sep = ", ", prefix = "" } = options;
  checkString(sep, "sep");
  checkString(prefix, "prefix");

  const custom = hooks.printByHook(value, { ...options, sep, prefix });
  if (custom !== undefined) return custom;

  warnOfMisspelt(options, ["sep", "prefix", "sentinel"], { separator: "sep", delimiter: "sep" });
  if (!isCollection(value) && !isPlainObject(value)) return prefix + strobj(value);
  if (hooks.hidesFields(value)) return prefix + literal(value);

  const pairs = pairsOf(value);
  const skipped = "sentinel" in options ? [options.sentinel] : [];
  const texts: string[] = [];
  let count = 0;
  for (const item of pairs ?? (value as Iterable<unknown>)) {
    if (++count > MAX_ITEMS) {
      throw new RangeError(
        `Expected at most ${MAX_ITEMS} items to list, got more: use pformat, or list a part`,
      );
    }
    const [key, shown] = pairs ? (item as Pair) : [undefined, item];
    if (!skipped.includes(shown)) texts.push(prefix + (pairs ? `${strobj(key)}: ` : "") + strobj(shown));
  }
  return texts.join(sep);
}

type Pair = readonly [key: unknown, value: unknown];

function pairsOf(value: object): Iterable<Pair> | undefined {
  if (isCollection(value)) {
    return value instanceof Map || hasTag(value, "Map") ? (value as Iterable<Pair>) : undefined;
  }
  const fields: Record<PropertyKey, unknown> = { ...value };
  return Reflect.ownKeys(fields).map((key) => [key, fields[key]]);
}

function isCollection(value: unknown): value is Iterable<unknown> {
  if (Object(value) !== value) return false;
  try {
    return (
      typeof (value as Iterable<unknown>)[Symbol.iterator] === "function" &&
      !hasTag(value as object, "String")
    );
  } catch {
    return false; // A proxy that is revoked, or that refuses keys which it does not know.
  }
}

function register<Value>(type: { readonly prototype: Value }, printer: PprintPrinter<Value>): () => void {
  const prototype: unknown =
    typeof type === "function" ? (type as { prototype: unknown }).prototype : undefined;
  if (Object(prototype) !== prototype) throw new TypeError(expected("type", "a class", type));
  checkFunction(printer, "printer");
  return hooks.register(prototype as object, printer);
}

/** Unlike `instanceof`, a tag holds for a value from another realm. */
function hasTag(value: object, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

/**
 * A flat listing for people. It uses the value's `pprint` method, or else a registered printer, or else lists
 * the items of a `Map`, a plain object or an iterable. Any other value is `prefix` and its `strobj`.
 *
 * ```js
 * pprint({ a: 1, b: "x" }); // → "a: 1, b: x"
 * pprint([1, null, 3], { sep: "\n", prefix: "- ", sentinel: null }); // → "- 1\n- 3"
 * ```
 */
export const pprint: {
  (value: unknown, options?: PprintOptions): string;
  /**
   * Sets how a class and its subclasses are shown, here and wherever @fmt prints a value. The nearest class wins, and then the
   * latest registration. Returns a function that removes this one.
   *
   * ```js
   * const remove = pprint.register(Date, (date) => `year ${date.getUTCFullYear()}`);
   * pformat([new Date(0)]); // → "[year 1970]"
   * remove();
   * ```
   */
  register<Value>(type: { readonly prototype: Value }, printer: PprintPrinter<Value>): () => void;
} = /* @__PURE__ */ Object.assign(
  function pprint(value: unknown, options?: PprintOptions) {
    return list(value, options);
  },
  { register },
);
