import type { TextStream } from "@fmt/core";
import { isInteractive } from "./host.js";
import { Outlet } from "./outlet.js";
import { PlainDisplay } from "./plain-display.js";
import { TerminalDisplay } from "./terminal-display.js";

/** The room for one bar's line. */
export interface Layout {
  readonly columns: number;
  /** The width of the widest label since the screen was last free of bars, so that they line up. */
  readonly labelWidth: number;
}

/** A bar, as a display sees it. */
export interface Row {
  readonly labelWidth: number;
  clock(): number;
  /** Its present state, with no line break. Only a terminal gives a layout. */
  line(layout?: Layout): string;
}

/** Decides when and how bars reach a stream. `now` is a reading of the row's clock. */
export interface Display {
  add(row: Row, now: number): void;
  /** Called on every tick, so it mostly does nothing. */
  update(row: Row, now: number): void;
  /** Writes the row's last line. */
  remove(row: Row): void;
  /** `text` has no control characters but tabs and line ends, and leaves no colour or link open. */
  log(text: string): void;
}

export function displayFor(stream: TextStream): Display {
  return isInteractive(stream) ? TerminalDisplay.for(stream) : new PlainDisplay(Outlet.for(stream));
}
