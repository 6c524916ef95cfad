import { expected } from "@fmt/core/kit";
import type { ProgressBarOptions } from "./bar-options.js";
import { ProgressBar } from "./progress-bar.js";
import { failWith, hasMethod, withTotal } from "./tracking.js";

/**
 * `Promise.all`, with a bar that moves as each promise settles. The first to reject fails the bar.
 *
 * ```js
 * await trackAll([Promise.resolve(1), 2], { stream: { write() {} } }); // → [1, 2]
 * ```
 */
export function trackAll<Promises extends readonly unknown[] | []>(
  promises: Promises,
  options?: ProgressBarOptions,
): Promise<{ -readonly [Index in keyof Promises]: Awaited<Promises[Index]> }>;
export function trackAll<Item>(
  promises: Iterable<Item | PromiseLike<Item>>,
  options?: ProgressBarOptions,
): Promise<Awaited<Item>[]>;
export async function trackAll(
  promises: Iterable<unknown>,
  options: ProgressBarOptions = {},
): Promise<unknown[]> {
  if (!hasMethod(promises, Symbol.iterator)) {
    throw new TypeError(expected("promises", "an iterable, such as an array", promises));
  }
  const all = [...promises];
  const bar = new ProgressBar(withTotal(options, () => all.length));
  try {
    return await Promise.all(all.map((promise) => Promise.resolve(promise).finally(() => bar.inc())));
  } catch (error) {
    failWith(bar, error);
    throw error;
  } finally {
    bar.close();
  }
}
