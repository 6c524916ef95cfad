/// <reference lib="esnext.disposable" preserve="true" />
import type { TextStream } from "@fmt/core";
import { checkBoolean, checkFunction, checkOptions, outputStream, warnOfMisspelt } from "@fmt/core/kit";
import type { ProgressBarOptions } from "./bar-options.js";
import { displayFor } from "./display/display-for.js";
import { warnOfError } from "./host/warn.js";
import { safeText } from "./line/safe-text.js";
import type { Clock } from "./model/clock.js";
import { PEER_WORDS } from "./peer-words.js";
import { ProgressBar } from "./progress-bar.js";

export interface ProgressGroupOptions {
  /** Where all its bars go. Default: standard error, or the console. */
  readonly stream?: TextStream | undefined;
  /** The clock for each bar that is not given one. */
  readonly clock?: Clock | undefined;
  /** The `leave` of each bar that is not given one. */
  readonly leave?: boolean | undefined;
  /** The `disable` of each bar that is not given one. */
  readonly disable?: boolean | undefined;
}

const NAMES = ["stream", "clock", "leave", "disable"];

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
  readonly #defaults: Omit<ProgressGroupOptions, "stream">;
  readonly #open = new Set<ProgressBar>();

  constructor(options: ProgressGroupOptions = {}) {
    checkOptions(options);
    warnOfMisspelt(options, NAMES, PEER_WORDS.group);
    const { clock, leave, disable } = options;
    if (clock !== undefined) checkFunction(clock, "clock");
    if (leave !== undefined) checkBoolean(leave, "leave");
    if (disable !== undefined) checkBoolean(disable, "disable");
    this.#stream = outputStream(options.stream, "stderr");
    this.#defaults = { clock, leave, disable };
  }

  /** Opens a bar below the others. */
  add(options: Omit<ProgressBarOptions, "stream"> = {}): ProgressBar {
    checkOptions(options);
    const defaults = this.#defaults;
    const { clock = defaults.clock, leave = defaults.leave, disable = defaults.disable } = options;
    return new MemberBar({ ...options, clock, leave, disable, stream: this.#stream }, this.#open);
  }

  /** Prints a line above the open bars. */
  log(text: string): void {
    displayFor(this.#stream).log(safeText(text, "text"));
  }

  /** Closes each bar that is still open, oldest first. If a format throws, the others close before this does. */
  close(): void {
    const errors: unknown[] = [];
    for (const bar of this.#open) {
      try {
        bar.close();
      } catch (error) {
        errors.push(error);
      }
    }
    for (const error of errors.slice(1)) warnOfError(error);
    if (errors.length > 0) throw errors[0];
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
