import type { Layout } from "../line/bar-line.js";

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
