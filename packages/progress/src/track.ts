import { checkOptions, expected } from "@fmt/core/kit";
import { type ProgressBarOptions, readBarOptions } from "./bar-options.js";
import { ProgressBar } from "./progress-bar.js";

/** A source that is both sync and async, or of type `any`, serves both `for` and `for await`. */
// biome-ignore lint/suspicious/noExplicitAny: nothing is inferred from a source of type `any`, and its items are `any` too
export function track<Item = any, AsyncItem = Item>(
  iterable: Iterable<Item> & AsyncIterable<AsyncItem>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined> & AsyncIterable<AsyncItem>;
/**
 * Shows a bar while a loop runs, and closes it on the end, a `break` or an error. An item counts once the loop
 * is done with it. `total` defaults to the iterable's `length` or `size`.
 *
 * ```js
 * [...track([1, 2, 3], { stream: { write() {} } })]; // → [1, 2, 3]
 * ```
 */
export function track<Item>(
  iterable: Iterable<Item>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined>;
/** Shows a bar while a `for await` loop runs, and closes it on the end, a `break` or an error. */
export function track<Item>(
  iterable: AsyncIterable<Item>,
  options?: ProgressBarOptions,
): AsyncGenerator<Item, void, undefined>;
/** A source that may be of either kind gives a result that only `for await` can read. */
export function track<Item>(
  iterable: Iterable<Item> | AsyncIterable<Item>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined> | AsyncGenerator<Item, void, undefined>;
export function track<Item>(
  iterable: Iterable<Item> | AsyncIterable<Item>,
  options: ProgressBarOptions = {},
): Generator<Item, void, undefined> | AsyncGenerator<Item, void, undefined> {
  const isSync = hasMethod(iterable, Symbol.iterator);
  const isAsync = hasMethod(iterable, Symbol.asyncIterator);
  if (!isSync && !isAsync) throw new TypeError(expected("iterable", "a sync or async iterable", iterable));
  checkOptions(options);
  const { total = sizeOf(iterable) } = options;
  const barOptions = { ...options, total };
  // Bad options throw now. The bar itself waits for the loop, since only a loop that starts can close it.
  readBarOptions(barOptions);

  const readAsync = () => trackAsync(iterable as AsyncIterable<Item>, barOptions);
  if (!isSync) return readAsync();
  const items = trackSync(iterable as Iterable<Item>, barOptions);
  return isAsync ? Object.assign(items, { [Symbol.asyncIterator]: readAsync }) : items;
}

function hasMethod(value: unknown, key: symbol): boolean {
  return typeof Object(value)[key] === "function";
}

function* trackSync<Item>(
  items: Iterable<Item>,
  options: ProgressBarOptions,
): Generator<Item, void, undefined> {
  const bar = new ProgressBar(options);
  try {
    for (const item of items) {
      yield item;
      bar.inc();
    }
  } finally {
    bar.close();
  }
}

async function* trackAsync<Item>(
  items: AsyncIterable<Item>,
  options: ProgressBarOptions,
): AsyncGenerator<Item, void, undefined> {
  const bar = new ProgressBar(options);
  try {
    for await (const item of items) {
      yield item;
      bar.inc();
    }
  } finally {
    bar.close();
  }
}

function sizeOf(iterable: object | string): number | undefined {
  // A loop takes a string by code points, which its length does not count.
  if (typeof iterable === "string") return [...iterable].length;
  const { length, size } = iterable as { length?: number; size?: number };
  return [length, size].find((count) => Number.isInteger(count) && (count as number) >= 0);
}
