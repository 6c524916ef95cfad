/// <reference lib="esnext.disposable" preserve="true" />
import type { TextStream } from "@fmt/core";
import { checkFunction, checkOptions, outputStream } from "@fmt/core/kit";
import type { ProgressBarOptions } from "./bar-options.js";
import { displayFor } from "./display/display-for.js";
import { safeText } from "./line/safe-text.js";
import type { Clock } from "./model/clock.js";
import { ProgressBar } from "./progress-bar.js";

export interface ProgressGroupOptions {
  /** Where all its bars go. Default: standard error, or the console. */
  readonly stream?: TextStream | undefined;
  /** The clock for each bar that is not given one. */
  readonly clock?: Clock | undefined;
}

/**
 * Several bars at once, a line each. One that is closed moves above those still open.
 *
 * ```js
 * let output = "";
 * const group = new ProgressGroup({ stream: { write: (text) => (output += text) } });
 * for (const label of ["a", "b"]) group.add({ label, format: "{label}: {count}" }).inc(2);
 * group.close();
 * output; // → "a: 2\nb: 2\n"
 * ```
 */
export class ProgressGroup {
  readonly #stream: TextStream;
  readonly #clock: Clock | undefined;
  readonly #open = new Set<ProgressBar>();

  constructor(options: ProgressGroupOptions = {}) {
    checkOptions(options);
    const { clock } = options;
    if (clock !== undefined) checkFunction(clock, "clock");
    this.#stream = outputStream(options.stream, "stderr");
    this.#clock = clock;
  }

  /** Opens a bar below the others. */
  add(options: Omit<ProgressBarOptions, "stream"> = {}): ProgressBar {
    checkOptions(options);
    const { clock = this.#clock } = options;
    return new MemberBar({ ...options, clock, stream: this.#stream }, this.#open);
  }

  /** Prints a line above the open bars. */
  log(text: string): void {
    displayFor(this.#stream).log(safeText(text, "text"));
  }

  /** Closes each bar that is still open, oldest first. */
  close(): void {
    for (const bar of this.#open) bar.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** A bar that is in `open` until it is closed, so that a long-lived group holds on to no finished bar. */
class MemberBar extends ProgressBar {
  readonly #open: Set<ProgressBar>;

  constructor(options: ProgressBarOptions, open: Set<ProgressBar>) {
    super(options);
    this.#open = open.add(this);
  }

  override close(): void {
    this.#open.delete(this);
    super.close();
  }
}
