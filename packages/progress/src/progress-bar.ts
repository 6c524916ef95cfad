/// <reference lib="esnext.disposable" preserve="true" />
import type { TextStream } from "@fmt/core";
import { type ProgressBarOptions, readBarOptions } from "./bar-options.js";
import { BarRow } from "./display/bar-row.js";
import type { Display } from "./display/display.js";
import { displayFor } from "./display/display-for.js";
import { repeatInBackground } from "./host/timer.js";
import { messageOf } from "./host/warn.js";
import { safeLine, safeText } from "./line/safe-text.js";
import type { Counters, Meter } from "./model/meter.js";

const IDLE_FRAME_SECONDS = 1 / 4;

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
  readonly #row: BarRow;
  readonly #stream: TextStream;
  readonly #stopTimer: (() => void) | undefined;
  /** There is none if the bar is disabled or closed. */
  #display: Display | undefined;
  #label: string;

  constructor(options: ProgressBarOptions = {}) {
    const { meter, stream, disable, ...settings } = readBarOptions(options);
    this.#meter = meter;
    this.#row = new BarRow(meter, settings);
    this.#stream = stream;
    this.#label = settings.label;
    if (disable) return;
    this.#display = displayFor(stream);
    this.#display.add(this.#row, meter.createdAt);
    if (settings.hasTimer) this.#stopTimer = repeatInBackground(() => this.#idle(), IDLE_FRAME_SECONDS);
  }

  /** The count so far, `initial` included. */
  get count(): number {
    return this.#meter.count;
  }

  /** The expected count, or `undefined`. Setting `null` or `NaN` makes it unknown too. */
  get total(): number | undefined {
    return this.#meter.total;
  }

  set total(total: number | null | undefined) {
    this.#meter.setTotal(total);
    this.#display?.refresh(this.#row, this.#meter.clock());
  }

  /** The text before the bar, as it was given. */
  get label(): string {
    return this.#label;
  }

  set label(label: string) {
    this.#row.setLabel(label);
    this.#label = label;
    this.#display?.refresh(this.#row, this.#meter.clock());
  }

  /** Adds to the count, and to any named counters. After `close` it still counts, but shows nothing. */
  inc<Custom extends Counters<Custom>>(count = 1, custom?: Custom): void {
    this.#meter.add(count, custom);
    // `set` ends alike, but a method for both makes a tick a tenth slower.
    if (this.#display === undefined) return;
    const now = this.#meter.clock();
    if (count > 0) this.#row.countedAt = now;
    this.#display.update(this.#row, now);
  }

  /** Moves to a count, also backwards. */
  set(count: number): void {
    const before = this.#meter.count;
    this.#meter.set(count);
    if (this.#display === undefined) return;
    const now = this.#meter.clock();
    if (count > before) this.#row.countedAt = now;
    else this.#row.rewind(before - count);
    this.#display.update(this.#row, now);
  }

  /** Prints a line above the open bars. Colours and links are kept; other controls are shown as `\xNN`. */
  log(text: string): void {
    displayFor(this.#stream).log(safeText(text, "text"));
  }

  /** Closes the bar as failed, where it stood, with a message or whatever was caught. A closed bar ignores it. */
  fail(message: unknown = ""): void {
    if (this.#row.isClosed || this.#row.failure !== undefined) return;
    this.#row.failure = safeLine(messageOf(message), "message");
    this.close();
  }

  /** Writes the last line, with the average rate and the time taken. A second call does nothing. */
  close(): void {
    if (this.#row.isClosed) return;
    const display = this.#display;
    this.#row.isClosed = true;
    this.#display = undefined;
    this.#stopTimer?.();
    display?.remove(this.#row);
    this.#row.warnOfMisspeltFields();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** Between ticks, shows what the last frame missed, a stall and a resize. */
  #idle(): void {
    try {
      this.#display?.update(this.#row, this.#meter.clock());
    } catch (error) {
      // Nobody could catch what a format or a stream throws from a timer.
      this.#row.warnOf(error);
    }
  }
}
