// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { Scanner } from "@fmt/core/kit";

/** A control sequence that moves the cursor or erases, with its one or two numbers. */
const COMMAND = /^\x1b\[(?<first>\d*)(?:;(?<second>\d*))?(?<letter>[A-K])$/;
const TAB_STOP = 8;

/** The line that other output has begun and not yet ended, followed as a terminal would follow it. */
export class OpenLine {
  /** Whether the cursor's row may hold text, which a bar must not be drawn over. */
  hasText = false;
  /** Counted from 0. It equals the number of columns once the last one has been written. */
  #column = 0;

  /** After the last column a terminal waits to wrap, and any move of the cursor would make it forget to. */
  isFull(columns: number): boolean {
    return this.#column === columns;
  }

  end(): void {
    this.hasText = false;
    this.#column = 0;
  }

  read(text: string, columns: number): void {
    const start = text.lastIndexOf("\n") + 1;
    if (start > 0) this.end();
    const rest = text.slice(start);
    const scanner = new Scanner(rest);
    while (scanner.next()) {
      if (scanner.width > 0) this.#print(scanner.width, columns);
      else this.#obey(rest.slice(scanner.start, scanner.end), columns);
    }
  }

  #print(width: number, columns: number): void {
    this.hasText = true;
    this.#column = this.#column + width > columns ? width : this.#column + width;
  }

  #obey(control: string, columns: number): void {
    // A tab has nowhere to go on a full row, and the terminal still waits to wrap.
    if (control === "\t" && this.isFull(columns)) return;
    const command = COMMAND.exec(control)?.groups;
    const column = columnAfter(control, command, Math.min(this.#column, columns - 1));
    if (column !== undefined) this.#column = Math.max(Math.min(column, columns - 1), 0);

    const erases = command?.letter === "J" || command?.letter === "K";
    const goesUp = command?.letter === "A" || command?.letter === "F";
    if (goesUp || this.#column > 0) this.hasText = true;
    else if (erases && command?.first !== "1") this.hasText = false;
  }
}

/** Where a control sends the cursor from `column`, or `undefined` if it has no effect on that. */
function columnAfter(
  control: string,
  command: Readonly<Record<string, string | undefined>> | undefined,
  column: number,
): number | undefined {
  const count = Number(command?.first) || 1;
  switch (command?.letter ?? control) {
    case "\r":
    case "E":
    case "F":
      return 0;
    case "\b":
    case "D":
      return column - count;
    case "\t":
      return column + TAB_STOP - (column % TAB_STOP);
    case "C":
      return column + count;
    case "G":
      return count - 1;
    case "H":
      return (Number(command?.second) || 1) - 1;
    default:
      return undefined;
  }
}
