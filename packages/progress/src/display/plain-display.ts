import { stripAnsi } from "@fmt/text";
import { atExit } from "../host/exit.js";
import type { Outlet } from "../host/outlet.js";
import type { Display, Row } from "./display.js";

const FIRST_WAIT_SECONDS = 5;
const LONGEST_WAIT_SECONDS = 60;

/** One bar in a log file: lines with no escape codes, which come further apart as the job goes on. */
export class PlainDisplay implements Display {
  readonly #outlet: Outlet;
  #wait = FIRST_WAIT_SECONDS;
  #printedAt = 0;
  #cancelExit: (() => void) | undefined;

  constructor(outlet: Outlet) {
    this.#outlet = outlet;
  }

  add(row: Row, now: number): void {
    this.#printedAt = now;
    this.#cancelExit = atExit(() => {
      this.remove(row);
      row.warnOfMisspeltFields();
    });
  }

  update(row: Row, now: number): void {
    if (now - this.#printedAt < this.#wait) return;
    this.#printedAt = now;
    this.#wait = Math.min(this.#wait * 2, LONGEST_WAIT_SECONDS);
    this.log(row.line());
  }

  refresh(row: Row, now: number): void {
    this.update(row, now);
  }

  remove(row: Row): void {
    this.#cancelExit?.();
    const ending = row.ending();
    if (ending) this.log(ending.line);
  }

  log(text: string): void {
    this.#outlet.write(`${stripAnsi(text)}\n`);
  }
}
