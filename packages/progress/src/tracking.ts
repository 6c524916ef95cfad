// What `track` and `trackAll` share.
import { type ProgressBarOptions, readBarOptions } from "./bar-options.js";
import { messageOf, warnOfError } from "./host/warn.js";
import type { ProgressBar } from "./progress-bar.js";

export function hasMethod(value: unknown, key: symbol): boolean {
  return typeof Object(value)[key] === "function";
}

/** Checks the options, and gives them the source's size where they have no `total`. */
export function withTotal(options: ProgressBarOptions, size: () => number | undefined): ProgressBarOptions {
  readBarOptions(options);
  const { total = size() } = options;
  return { ...options, total };
}

/** Fails the bar with a job's error, and throws nothing that would take that error's place. */
export function failWith(bar: ProgressBar, error: unknown): void {
  try {
    bar.fail(error);
  } catch (drawingError) {
    if (messageOf(drawingError) !== messageOf(error)) warnOfError(drawingError);
  }
}
