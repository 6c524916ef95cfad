/// <reference lib="esnext.disposable" preserve="true" />
import { displayWidth } from "@fmt/core";
import { type ProgressBarOptions, readBarOptions } from "./bar-options.js";
import type { Display, Row } from "./display/display.js";
import { displayFor } from "./display/display-for.js";
import { customLine, standardLine } from "./line/bar-line.js";
import { safeText } from "./line/safe-text.js";
import type { Counters, Meter, ProgressFields } from "./model/meter.js";
import { RecentRate } from "./model/recent-rate.js";

/**
 * One line that is drawn again in place on a terminal, and sparse plain lines anywhere else.
 *
 * ```js
 * let output = "";
 * const stream = { write: (text) => (output += text) };
 * const bar = new ProgressBar({ label: "Copy", total: 2048, unit: "B", stream, format: "{label} {fraction:.0%}" });
 * bar.inc(1024);
 * bar.close();
 * output; // → "Copy 50%\n"
 * ```
 */
export class ProgressBar {
  readonly #meter: Meter;
  readonly #rate: RecentRate;
  readonly #row: Row;
  readonly #display: Display;
  #countedAt = 0;
  #isClosed = false;

  constructor(options: ProgressBarOptions = {}) {
    const { meter, label, unit, format, stream } = readBarOptions(options);
    this.#meter = meter;
    this.#rate = new RecentRate(meter.count, meter.createdAt);
    this.#countedAt = meter.createdAt;
    this.#row = {
      labelWidth: displayWidth(label),
      clock: meter.clock,
      line: (layout) => {
        const state = { label, unit, fields: this.#fields(), isClosed: this.#isClosed };
        return format ? customLine(format, state, layout) : standardLine(state, layout);
      },
    };
    this.#display = displayFor(stream);
    this.#display.add(this.#row, meter.createdAt);
  }

  /** The count so far, `initial` included. */
  get count(): number {
    return this.#meter.count;
  }

  /** Adds to the count, and to any named counters. After `close` it still counts, but shows nothing. */
  inc<Custom extends Counters<Custom>>(count = 1, custom?: Custom): void {
    this.#meter.add(count, custom);
    if (this.#isClosed) return;
    const now = this.#meter.clock();
    if (count > 0) this.#countedAt = now;
    this.#display.update(this.#row, now);
  }

  /** Prints a line above the open bars. Colours and links are kept; other controls are shown as `\xNN`. */
  log(text: string): void {
    this.#display.log(safeText(text, "text"));
  }

  /** Writes the last line, with the average rate and the time taken. A second call does nothing. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#display.remove(this.#row);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #fields(): ProgressFields {
    const meter = this.#meter;
    const now = meter.clock();
    return meter.read(now, this.#isClosed ? undefined : this.#rate.read(meter.count, this.#countedAt, now));
  }
}
