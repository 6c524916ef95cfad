import { expected } from "@fmt/core/kit";
import type { ProgressBarOptions } from "./bar-options.js";
import { ProgressBar } from "./progress-bar.js";
import { failWith, hasMethod, withTotal } from "./tracking.js";

/** A source that is both sync and async, or of type `any`, serves both `for` and `for await`. */
// biome-ignore lint/suspicious/noExplicitAny: nothing is inferred from a source of type `any`, and its items are `any` too
export function track<Item = any, AsyncItem = Item>(
  iterable: Iterable<Item> & AsyncIterable<AsyncItem>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined> & AsyncIterable<AsyncItem>;
/**
 * Shows a bar while a loop runs, and closes it on the end, a `break` or an error. An item counts once the loop
 * is done with it. `total` defaults to the iterable's `length` or `size`. If the source throws, the bar fails.
 *
 * ```js
 * [...track([1, 2, 3], { stream: { write() {} } })]; // → [1, 2, 3]
 * ```
 */
export function track<Item>(
  iterable: Iterable<Item>,
  options?: ProgressBarOptions,
): Generator<Item, void, undefined>;
/**
 * Shows a bar while a `for await` loop runs, and closes it on the end, a `break` or an error. With `unit: "B"` it
 * counts the bytes of each chunk, a string's as UTF-8.
 */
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
  // Bad options throw now. The bar itself waits for the loop, since only a loop that starts can close it.
  const barOptions = withTotal(options, () => sizeOf(iterable));

  const readAsync = () => trackAsync(iterable as AsyncIterable<Item>, barOptions);
  if (!isSync) return readAsync();
  const items = trackSync(iterable as Iterable<Item>, barOptions);
  return isAsync ? Object.assign(items, { [Symbol.asyncIterator]: readAsync }) : items;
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
  } catch (error) {
    failWith(bar, error);
    throw error;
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
      // Measured first, since the loop may hand a buffer over to a worker, which empties it.
      const amount = options.unit === "B" ? bytesIn(item) : 1;
      yield item;
      bar.inc(amount);
    }
  } catch (error) {
    failWith(bar, error);
    throw error;
  } finally {
    bar.close();
  }
}

/** An item that is no chunk of text or bytes is taken for a single byte. */
function bytesIn(item: unknown): number {
  const { TextEncoder } = globalThis as unknown as {
    TextEncoder: new () => { encode(text: string): object };
  };
  const { byteLength, size } = Object(typeof item === "string" ? new TextEncoder().encode(item) : item);
  return [byteLength, size].find(isCount) ?? 1;
}

function isCount(value: number | undefined): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

function sizeOf(iterable: object | string): number | undefined {
  // A loop takes a string by code points, which its length does not count.
  if (typeof iterable === "string") return [...iterable].length;
  const { length, size } = iterable as { length?: number; size?: number };
  return [length, size].find(isCount);
}
