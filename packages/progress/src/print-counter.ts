/// <reference lib="esnext.disposable" preserve="true" />
import type { DurationFields, TextStream } from "@fmt/core";
import { checkOptions, outputStream, waitSeconds, warnOfMisspelt } from "@fmt/core/kit";
import { atExit } from "./host/exit.js";
import { Outlet } from "./host/outlet.js";
import { LineFormat } from "./line/line-format.js";
import type { Start } from "./model/clock.js";
import { badNumber, type Counters, Meter, type MeterOptions, type ProgressFields } from "./model/meter.js";
import { PEER_WORDS } from "./peer-words.js";

export interface PrintCounterOptions extends MeterOptions {
  /** Prints once the count has grown this much since the last line; `null` for never. Default: 10,000. */
  readonly printEveryN?: number | null | undefined;
  /** Prints once this much time has passed since the last line; `null` for never. Default: 30 seconds. */
  readonly printEveryTime?: DurationFields | null | undefined;
  /** A template, or a function of the fields. Default: `"Count: {count:si} after {time:td}"`. */
  readonly format?: string | ((fields: ProgressFields) => string) | undefined;
  /** The same for the last line; `null` means `format`. Default: `"Final: {count} after {time:td}"`. */
  readonly finalFormat?: string | ((fields: ProgressFields) => string) | null | undefined;
  /** The instant from which `time` is measured: seconds since 1970, or a `Date`. Default: now. */
  readonly start?: Start | undefined;
  /** Default: standard output, or the console. */
  readonly stream?: TextStream | undefined;
}

const NAMES = [
  "printEveryN",
  "printEveryTime",
  "format",
  "finalFormat",
  "total",
  "initial",
  "start",
  "stream",
  "clock",
];

/**
 * Plain progress lines with no escape codes, as good in a log file as on a terminal.
 *
 * ```js
 * const lines = [];
 * const stream = { write: (text) => lines.push(text) };
 * const counter = new PrintCounter({ printEveryN: 2, format: "{count} rows", stream });
 * for (const row of ["a", "b", "c", "d", "e"]) counter.inc();
 * lines; // → ["2 rows\n", "4 rows\n"]
 * ```
 */
export class PrintCounter {
  readonly #meter: Meter;
  readonly #outlet: Outlet;
  readonly #format: LineFormat<ProgressFields>;
  readonly #finalFormat: LineFormat<ProgressFields>;
  readonly #everyCount: number;
  readonly #everySeconds: number;
  #printedCount: number;
  #printedAt: number;
  #isClosed = false;
  #cancelExit: (() => void) | undefined;

  constructor(options: PrintCounterOptions = {}) {
    checkOptions(options);
    warnOfMisspelt(options, NAMES, PEER_WORDS.counter);
    const {
      printEveryN = 10_000,
      printEveryTime = { seconds: 30 },
      format = "Count: {count:si} after {time:td}",
      finalFormat = "Final: {count} after {time:td}",
    } = options;
    if (printEveryN !== null && !(typeof printEveryN === "number" && printEveryN > 0)) {
      throw badNumber("printEveryN", "a number above 0, or null for never", printEveryN);
    }
    this.#everyCount = printEveryN ?? Infinity;
    this.#everySeconds = printEveryTime === null ? Infinity : waitSeconds(printEveryTime, "printEveryTime");
    this.#format = new LineFormat(format, "format");
    this.#finalFormat = finalFormat === null ? this.#format : new LineFormat(finalFormat, "finalFormat");
    this.#meter = new Meter(options);
    this.#outlet = Outlet.for(outputStream(options.stream, "stdout"));
    this.#printedCount = this.#meter.count;
    this.#printedAt = this.#meter.createdAt;
  }

  /** The count so far, `initial` included. */
  get count(): number {
    return this.#meter.count;
  }

  /** Adds to the count, and to any named counters. After `close` it still counts, but prints nothing. */
  inc<Custom extends Counters<Custom>>(count = 1, custom?: Custom): void {
    this.#meter.add(count, custom);
    this.#tick();
  }

  /** Moves to a count, also backwards. Growth is then measured from there. */
  set(count: number): void {
    this.#meter.set(count);
    this.#printedCount = Math.min(this.#printedCount, count);
    this.#tick();
  }

  /** Prints the final line. A second call does nothing. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#cancelExit?.();
    this.#print(this.#finalFormat, this.#meter.clock());
    for (const format of [this.#format, this.#finalFormat]) format.warnOfMisspelt(this.#meter);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #tick(): void {
    if (this.#isClosed) return;
    const meter = this.#meter;
    const now = meter.clock();
    if (meter.count - this.#printedCount >= this.#everyCount || now - this.#printedAt >= this.#everySeconds) {
      this.#print(this.#format, now);
      this.#watchForMisspelt();
    }
  }

  /** Many a counter is never closed. Waiting for the exit keeps it in memory, so it waits only while in doubt. */
  #watchForMisspelt(): void {
    if (this.#format.unraisedNames(this.#meter).length > 0) {
      this.#cancelExit ??= atExit(() => this.#format.warnOfMisspelt(this.#meter));
    } else {
      this.#cancelExit?.();
      this.#cancelExit = undefined;
    }
  }

  #print(format: LineFormat<ProgressFields>, now: number): void {
    this.#printedCount = this.#meter.count;
    this.#printedAt = now;
    if (!this.#outlet.isSilent) this.#outlet.write(`${format.write(this.#meter.read(now))}\n`);
  }
}
