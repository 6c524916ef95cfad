import { stripAnsi, truncate } from "@fmt/text";
import { atExit, repeatInBackground } from "../host/background.js";
import { type TerminalStream, wantsColour } from "../host/environment.js";
import { Outlet } from "../host/outlet.js";
import type { Layout } from "../line/bar-line.js";
import { LiveRegion, unwrapped } from "../terminal/live-region.js";
import type { Display, Row } from "./display.js";

const FRAME_SECONDS = 1 / 15;
const IDLE_FRAME_SECONDS = 1 / 4;
/** No real terminal has more columns or rows. */
const MAX_SIZE = 65_535;

const displays = /* @__PURE__ */ new WeakMap<TerminalStream, TerminalDisplay>();

/** The open bars on a terminal, a line each, below all that is logged or finished. */
export class TerminalDisplay implements Display {
  readonly #stream: TerminalStream;
  readonly #region: LiveRegion;
  readonly #rows = new Set<Row>();
  #drawnAt = 0;
  #labelWidth = 0;
  #stopWatching: (() => void) | undefined;

  /** There is one for each stream, so that the bars of nested loops do not draw over each other. */
  static for(stream: TerminalStream): TerminalDisplay {
    const display = displays.get(stream) ?? new TerminalDisplay(stream);
    displays.set(stream, display);
    return display;
  }

  private constructor(stream: TerminalStream) {
    this.#stream = stream;
    this.#region = new LiveRegion(Outlet.for(stream));
  }

  add(row: Row, now: number): void {
    this.#labelWidth = Math.max(row.labelWidth, this.#rows.size > 0 ? this.#labelWidth : 0);
    this.#rows.add(row);
    this.#drawnAt = now;
    try {
      this.#draw();
    } catch (error) {
      // The bar's constructor fails with this, so nobody could ever close it.
      this.#rows.delete(row);
      throw error;
    }
    this.#stopWatching ??= this.#watch();
  }

  update(_row: Row, now: number): void {
    // Either way round, since the last frame may have been timed by another bar's clock.
    if (Math.abs(now - this.#drawnAt) < FRAME_SECONDS) return;
    this.#drawnAt = now;
    this.#draw();
  }

  remove(row: Row): void {
    this.#rows.delete(row);
    if (this.#rows.size === 0) {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    let last = "";
    try {
      last = `${unwrapped(this.#fit(row.line(this.#layout)))}\n`;
    } finally {
      this.#draw(last);
    }
  }

  log(text: string): void {
    this.#draw(`${paint(text)}\n`);
  }

  /** Looks after the open bars when their owner does not. Returns what stops it. */
  #watch(): () => void {
    const stopTimer = repeatInBackground(() => unattended(() => this.#updateIdle()), IDLE_FRAME_SECONDS);
    const cancelExit = atExit(() => {
      unattended(() => this.#draw());
      unattended(() => this.#region.stepBelow());
    });
    return () => {
      stopTimer();
      cancelExit();
    };
  }

  /** Between ticks, shows what the last frame missed, a stall and a resize. */
  #updateIdle(): void {
    const [row] = this.#rows;
    if (row) this.update(row, row.clock());
  }

  #draw(above = ""): void {
    const shown = this.#rowsThatFit();
    const lines = shown.map((row) => this.#fit(row.line(this.#layout)));
    const hidden = this.#rows.size - shown.length;
    if (hidden > 0 && lines.length < this.#height) lines.push(this.#fit(`… and ${hidden} more`));
    this.#region.replace(lines, this.#width, above);
  }

  #fit(line: string): string {
    return paint(truncate(line, this.#layout.columns));
  }

  /** The oldest bars, leaving a line to count the rest. The cursor cannot reach a line that has scrolled off. */
  #rowsThatFit(): Row[] {
    const room = this.#rows.size > this.#height ? Math.max(this.#height - 1, 1) : this.#height;
    const rows: Row[] = [];
    for (const row of this.#rows) if (rows.push(row) === room) break;
    return rows;
  }

  /** The last column stays free, since some terminals wrap as soon as it is written. */
  get #layout(): Layout {
    return { columns: this.#width - 1, labelWidth: this.#labelWidth };
  }

  get #width(): number {
    return sizeOr(80, this.#stream.columns);
  }

  /** One row stays free, to show the latest line of the log. */
  get #height(): number {
    return Math.max(sizeOr(24, this.#stream.rows) - 1, 1);
  }
}

function unattended(draw: () => void): void {
  try {
    draw();
  } catch {
    // Nobody could catch a format function's error from here. The next frame of a tick throws it again.
  }
}

function paint(text: string): string {
  return wantsColour() ? text : stripAnsi(text);
}

/** A terminal that does not know its size reports 0, or nothing. */
function sizeOr(usual: number, size = 0): number {
  return size >= 1 ? Math.min(Math.floor(size), MAX_SIZE) : usual;
}
