import { checkOptions, expected } from "@fmt/core/internal";
import { type ProgressBarOptions, readBarOptions } from "./bar/options.js";
import { ProgressBar } from "./progress-bar.js";

interface SyncOnly<Item> extends Iterable<Item> {
  readonly [Symbol.asyncIterator]?: undefined;
}

/**
 * Shows a bar while a loop runs, and closes it on the end, a `break` or an error. An item counts once the loop
 * is done with it. `total` defaults to the iterable's `length` or `size`.
 *
 * ```js
 * [...track([1, 2, 3], { stream: { write() {} } })]; // → [1, 2, 3]
 * ```
 */
export function track<Item>(
  iterable: SyncOnly<Item>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined>;
/** The same for `for await`. An iterable that is both sync and async is read as async. */
export function track<Item>(
  iterable: AsyncIterable<Item>,
  options?: ProgressBarOptions,
): AsyncGenerator<Item, void, undefined>;
export function track<Item>(
  iterable: Iterable<Item> | AsyncIterable<Item>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined> | AsyncGenerator<Item, void, undefined>;
export function track<Item>(
  iterable: Iterable<Item> | AsyncIterable<Item>,
  options: ProgressBarOptions = {},
): Generator<Item, void, undefined> | AsyncGenerator<Item, void, undefined> {
  const isAsync = Symbol.asyncIterator in Object(iterable);
  if (!isAsync && !(Symbol.iterator in Object(iterable))) {
    throw new TypeError(expected("iterable", "a sync or async iterable", iterable));
  }
  checkOptions(options);
  const { total = sizeOf(iterable) } = options;
  const barOptions = { ...options, total };
  // Bad options throw now. The bar itself waits for the loop, since only a loop that starts can close it.
  readBarOptions(barOptions);
  return isAsync
    ? trackAsync(iterable as AsyncIterable<Item>, barOptions)
    : trackSync(iterable as Iterable<Item>, barOptions);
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
