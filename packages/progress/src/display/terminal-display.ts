import { processWide } from "@fmt/core/kit";
import { stripAnsi, truncate } from "@fmt/text";
import { streamsBeside, type TerminalStream, wantsColour } from "../host/environment.js";
import { atExit, type Exit } from "../host/exit.js";
import type { Layout } from "../line/bar-line.js";
import { unwrapped } from "../terminal/escapes.js";
import { Screen } from "../terminal/screen.js";
import type { Display, Row } from "./display.js";

const FRAME_SECONDS = 1 / 15;
/** A label is mostly set just before the work that it names, so this many changes are drawn ahead of a frame. */
const CHANGES_A_FRAME = 4;

/** The display of each terminal that has open bars, from whichever copy of this package. */
function openDisplays(): WeakMap<TerminalStream, Display> {
  return processWide("progress/displays", () => new WeakMap());
}

/** The open bars on a terminal, a line each, below all that is logged or finished. It ends with the last of them. */
export class TerminalDisplay implements Display {
  /** The first of the streams that lead to the terminal. */
  readonly #key: TerminalStream;
  readonly #screen: Screen;
  /** Each open bar, with the line that it gave last. */
  readonly #rows = new Map<Row, string>();
  #drawnAt = 0;
  #changesDrawn = 0;
  #labelWidth = 0;
  #cancelExit: (() => void) | undefined;

  /** Bars on one terminal share a display, so that those of nested loops do not draw over each other. */
  static for(stream: TerminalStream): Display {
    const [key = stream] = streamsBeside(stream);
    return openDisplays().get(key) ?? new TerminalDisplay(stream, key);
  }

  private constructor(stream: TerminalStream, key: TerminalStream) {
    this.#key = key;
    this.#screen = new Screen(stream);
  }

  add(row: Row, now: number): void {
    this.#labelWidth = Math.max(row.labelWidth, this.#labelWidth);
    this.#rows.set(row, "");
    this.#drawnAt = now;
    try {
      this.#draw(row);
    } catch (error) {
      // The bar's constructor fails with this, so nobody could ever close it.
      this.#rows.delete(row);
      if (this.#rows.size === 0) this.#screen.stop();
      throw error;
    }
    openDisplays().set(this.#key, this);
    this.#cancelExit ??= atExit((exit) => this.#leave(exit));
  }

  update(row: Row, now: number): void {
    // Either way round, since the last frame may have been timed by another bar's clock.
    if (Math.abs(now - this.#drawnAt) < FRAME_SECONDS) return;
    this.#drawnAt = now;
    this.#changesDrawn = 0;
    this.#draw(row);
  }

  refresh(row: Row, now: number): void {
    this.#labelWidth = Math.max(row.labelWidth, this.#labelWidth);
    if (this.#changesDrawn++ < CHANGES_A_FRAME) this.#draw(row);
    else this.update(row, now);
  }

  remove(row: Row): void {
    this.#rows.delete(row);
    if (this.#rows.size === 0) {
      openDisplays().delete(this.#key);
      this.#cancelExit?.();
    }
    let above = "";
    try {
      const ending = row.ending(this.#layout);
      if (ending) above = `${unwrapped(this.#fit(ending.line))}\n`;
      if (ending?.note) above += `${paint(ending.note)}\n`;
    } finally {
      this.#draw(undefined, above);
    }
  }

  log(text: string): void {
    this.#draw(undefined, `${paint(text)}\n`);
  }

  #leave({ isAfterReport }: Exit): void {
    if (isAfterReport) {
      this.#screen.abandon();
    } else {
      this.#screen.prepareToExit();
      this.#draw(undefined);
    }
    for (const row of this.#rows.keys()) row.warnOfMisspeltFields();
  }

  /** Only the error of the `caller`'s own format is thrown. */
  #draw(caller: Row | undefined, above = ""): void {
    const lines = this.#rowsThatFit().map((row) => this.#lineOf(row, caller));
    const hidden = this.#rows.size - lines.length;
    if (hidden > 0 && lines.length < this.#screen.height) lines.push(this.#fit(`… and ${hidden} more`));
    this.#screen.show(lines, above);
  }

  #lineOf(row: Row, caller: Row | undefined): string {
    try {
      const line = this.#fit(row.line(this.#layout));
      if (this.#rows.has(row)) this.#rows.set(row, line);
      return line;
    } catch (error) {
      if (row === caller) throw error;
      row.warnOf(error);
      return this.#fit(this.#rows.get(row) ?? "");
    }
  }

  #fit(line: string): string {
    return paint(truncate(line, this.#layout.columns));
  }

  /** The oldest bars, leaving a line to count the rest. The cursor cannot reach a line that has scrolled off. */
  #rowsThatFit(): Row[] {
    const { height } = this.#screen;
    const room = this.#rows.size > height ? Math.max(height - 1, 1) : height;
    const rows: Row[] = [];
    for (const row of this.#rows.keys()) if (rows.push(row) === room) break;
    return rows;
  }

  /** The last column stays free, since some terminals wrap as soon as it is written. */
  get #layout(): Layout {
    return { columns: this.#screen.columns - 1, labelWidth: this.#labelWidth };
  }
}

function paint(text: string): string {
  return wantsColour() ? text : stripAnsi(text);
}
