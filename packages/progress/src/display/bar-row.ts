import { displayWidth } from "@fmt/core";
import { warnOfError } from "../host/warn.js";
import {
  type BarState,
  customLine,
  type Ending,
  type Layout,
  type ProgressBarFields,
  standardLine,
} from "../line/bar-line.js";
import { failedLine } from "../line/failed-line.js";
import type { LineFormat } from "../line/line-format.js";
import { safeLine } from "../line/safe-text.js";
import type { Meter } from "../model/meter.js";
import { RecentRate } from "../model/recent-rate.js";
import type { Row } from "./display.js";

export interface RowSettings {
  readonly label: string;
  readonly unit: string;
  readonly format: LineFormat<ProgressBarFields> | undefined;
  readonly leave: boolean;
  /** Whether it runs on real time. A clock of the user's has nothing to do with that. */
  readonly hasTimer: boolean;
}

/** A job that has run this long is lasting, and a count that has stood still this long has stalled. */
const NOTICEABLE_SECONDS = 1;

/** What there is to show of one bar. */
export class BarRow implements Row {
  labelWidth = 0;
  isClosed = false;
  /** Set once the bar has failed, to its message or "". */
  failure: string | undefined;
  /** When the count last moved. */
  countedAt = 0;
  readonly #meter: Meter;
  readonly #rate: RecentRate;
  readonly #settings: RowSettings;
  #label = "";
  #hasStalled = false;
  #hasWarned = false;
  /** The count in an ending that was given at exit, before the bar was closed. */
  #endedAtCount: number | undefined;

  constructor(meter: Meter, settings: RowSettings) {
    this.#meter = meter;
    this.#rate = new RecentRate(meter.count, meter.createdAt);
    this.#settings = settings;
    this.countedAt = meter.createdAt;
    this.setLabel(settings.label);
  }

  setLabel(label: string): void {
    this.#label = safeLine(label, "label");
    this.labelWidth = displayWidth(this.#label);
  }

  /** The count has gone back by this much, which says nothing of the pace. */
  rewind(amount: number): void {
    this.#rate.rewind(amount);
  }

  line(layout?: Layout): string {
    const now = this.#meter.clock();
    const rate = this.#rate.read(this.#meter.count, this.countedAt, now);
    return this.#write(this.#state(this.#phaseAt(now), now, rate), layout);
  }

  ending(layout?: Layout): Ending | undefined {
    const isTold = this.#endedAtCount === this.#meter.count;
    const goes = this.isClosed && !this.#settings.leave;
    if (this.failure === undefined && (isTold || goes)) return undefined;
    this.#endedAtCount = this.#meter.count;
    const state = this.#state("ended", this.#meter.clock());
    const write = (room: Layout | undefined): string => this.#write(state, room);
    return this.failure === undefined ? { line: write(layout) } : failedLine(write, this.failure, layout);
  }

  warnOf(error: unknown): void {
    if (this.#hasWarned) return;
    this.#hasWarned = true;
    warnOfError(error);
  }

  warnOfMisspeltFields(): void {
    this.#settings.format?.warnOfMisspelt(this.#meter);
  }

  #phaseAt(now: number): BarState["phase"] {
    if (!this.#settings.hasTimer) return "running";
    // A bar that has stalled once stays so, so that the line of a slow job keeps one shape.
    this.#hasStalled ||= now - this.countedAt >= NOTICEABLE_SECONDS;
    if (this.#hasStalled) return "stalled";
    return now - this.#meter.createdAt >= NOTICEABLE_SECONDS ? "lasting" : "running";
  }

  #state(phase: BarState["phase"], now: number, rate?: number): BarState {
    return { label: this.#label, unit: this.#settings.unit, fields: this.#meter.read(now, rate), phase };
  }

  #write(state: BarState, layout: Layout | undefined): string {
    const { format } = this.#settings;
    return format ? customLine(format, state, layout) : standardLine(state, layout);
  }
}
