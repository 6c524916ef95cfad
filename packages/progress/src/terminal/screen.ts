import { OpenStyles } from "@fmt/text/kit";
import { sizeOf, standardName, type TerminalStream } from "../host/environment.js";
import { Outlet } from "../host/outlet.js";
import { freshLine } from "./escapes.js";
import { LiveRegion } from "./live-region.js";
import { OpenLine } from "./open-line.js";
import { OtherOutput } from "./other-output.js";

/**
 * A terminal that bars share with the program's other output. The bars leave before each of its writes and come
 * back after it, so that it finds the cursor and the colours as it left them.
 */
export class Screen {
  readonly #stream: TerminalStream;
  readonly #outlet: Outlet;
  readonly #region = new LiveRegion();
  readonly #openLine = new OpenLine();
  readonly #styles = new OpenStyles();
  /** Made with the first bar. */
  #output: OtherOutput | undefined;
  #bars: readonly string[] = [];
  /** Whole lines of ours that are to stay, and wait for the end of a line of other output. */
  #waiting = "";
  #phase: "running" | "exiting" | "abandoned" = "running";

  constructor(stream: TerminalStream) {
    this.#stream = stream;
    this.#outlet = Outlet.for(stream);
  }

  get columns(): number {
    return sizeOf(this.#stream, "columns") ?? 80;
  }

  /** The rows that bars may take. One stays free, to show the latest line of the log. */
  get height(): number {
    return Math.max((sizeOf(this.#stream, "rows") ?? 24) - 1, 1);
  }

  /** Replaces the bars. `above` is whole lines that stay. Once no bar is left, the screen is done with. */
  show(bars: readonly string[], above: string): void {
    this.#bars = this.#phase === "abandoned" ? [] : bars;
    this.#waiting += above;
    try {
      if (bars.length > 0 && !this.#output) this.#start();
      this.#paint();
    } finally {
      if (bars.length === 0) this.stop();
    }
  }

  /** Takes the hooks off. */
  stop(): void {
    this.#output?.stop();
  }

  /** From here on the cursor rests on an empty line below the bars, for a prompt or a stack trace. */
  prepareToExit(): void {
    this.#phase = "exiting";
  }

  /** Leaves the bars as they stand, since something unheard may have been printed after them. */
  abandon(): void {
    if (this.#region.lastWidth > 0) this.#write("\n");
    this.#region.forget();
    this.#phase = "abandoned";
    this.show([], "");
  }

  #start(): void {
    this.#output = new OtherOutput(this.#stream, {
      before: () => this.#write(this.#region.erase(this.columns)),
      read: (text) => {
        this.#openLine.read(text, this.columns);
        this.#styles.read(text);
      },
      after: () => this.#paint(),
    });
    // The program may have begun a line before there was a bar to hear of it.
    const columns = sizeOf(this.#stream, "columns");
    if (columns && standardName(this.#stream)) this.#write(freshLine(columns));
  }

  #paint(): void {
    if (this.#output?.isWriting) return;
    // The bars were laid out for the last frame, and the screen may have lost rows since.
    const bars = this.#bars.slice(0, this.height);
    const isMidway = this.#output?.isMidway;
    if (isMidway || this.#openLine.hasText) {
      const lines = [...this.#waiting.split("\n").slice(0, -1), ...bars];
      if (this.#canWait(lines.length)) {
        const isHidden = isMidway || this.#openLine.isFull(this.columns);
        this.#write(this.#region.replaceBelowCursor(isHidden ? [] : lines));
        return;
      }
    }
    this.#paintAtCursor(bars);
  }

  /** Ends any open line, and writes all that waited for that. */
  #paintAtCursor(bars: readonly string[]): void {
    const above = (this.#openLine.hasText ? "\n" : "") + this.#waiting;
    this.#openLine.end();
    this.#waiting = "";
    const restsBelow = this.#phase === "exiting" && bars.length > 0;
    const frame = this.#region.replace(restsBelow ? [...bars, ""] : bars, this.columns, above);
    // The terminal echoes Ctrl-C as "^C". From the last column that would wrap, and take the cursor off our line.
    const stepsBack = frame && standardName(this.#stream) && this.#region.lastWidth === this.columns - 1;
    this.#write(stepsBack ? `${frame}\b` : frame);
  }

  /** Whether other output may keep its line open, with this many rows of ours below it. */
  #canWait(rows: number): boolean {
    if (this.#phase !== "running") return false;
    return this.#waiting === "" || (this.#bars.length > 0 && rows <= this.height);
  }

  #write(text: string): void {
    if (text === "") return;
    this.#outlet.write(this.#styles.closing + text + this.#styles.opening, this.#output);
  }
}
