import type { Ending, Layout } from "../line/bar-line.js";

/** A bar, as a display sees it. The two may come from different copies of this package. */
export interface Row {
  readonly labelWidth: number;
  /** Its present state, with no line break. Only a terminal gives a layout. */
  line(layout?: Layout): string;
  /** What is to stay of it, if anything. */
  ending(layout?: Layout): Ending | undefined;
  /** Takes an error from `line` that is not for the present caller. */
  warnOf(error: unknown): void;
  /** For when its job is over. */
  warnOfMisspeltFields(): void;
}

/** Decides when and how bars reach a stream. `now` is a reading of the row's clock. */
export interface Display {
  add(row: Row, now: number): void;
  /** Called on every tick, so it mostly does nothing. */
  update(row: Row, now: number): void;
  /** Called when a label or a total has changed. */
  refresh(row: Row, now: number): void;
  /** Writes the row's ending. */
  remove(row: Row): void;
  /** `text` has no control characters but tabs and line ends, and leaves no colour or link open. */
  log(text: string): void;
}
