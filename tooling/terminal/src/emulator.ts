import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

/** A terminal that shows what a user would see. */
export class Emulator {
  readonly #terminal: xterm.Terminal;
  #showsCursor = true;

  constructor(columns: number, rows: number) {
    const terminal = new xterm.Terminal({ cols: columns, rows, scrollback: 100_000, allowProposedApi: true });
    terminal.loadAddon(new Unicode11Addon());
    terminal.unicode.activeVersion = "11";
    for (const final of ["h", "l"]) {
      terminal.parser.registerCsiHandler({ prefix: "?", final }, (modes) => {
        if (modes.includes(25)) this.#showsCursor = final === "h";
        return false;
      });
    }
    this.#terminal = terminal;
  }

  write(bytes: Uint8Array | string): Promise<void> {
    return new Promise((resolve) => this.#terminal.write(bytes, resolve));
  }

  resize(columns: number, rows: number): void {
    this.#terminal.resize(columns, rows);
  }

  /** Every line, the scrollback included, down to the last that is not blank. One that wrapped is one line. */
  lines(): string[] {
    const buffer = this.#terminal.buffer.active;
    const lines: string[] = [];
    for (let y = 0; y < buffer.length; y++) {
      const row = buffer.getLine(y);
      lines.push(`${row?.isWrapped ? (lines.pop() ?? "") : ""}${row?.translateToString(true)}`);
    }
    const trimmed = lines.map((line) => line.trimEnd());
    return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  }

  /** Types a prompt, and tells what a shell would find. */
  async prompt(): Promise<{ showsCursor: boolean; wraps: boolean; isPlain: boolean }> {
    await this.write("$");
    const buffer = this.#terminal.buffer.active;
    const cell = buffer.getLine(buffer.baseY + buffer.cursorY)?.getCell(buffer.cursorX - 1);
    return {
      showsCursor: this.#showsCursor,
      wraps: this.#terminal.modes.wraparoundMode,
      isPlain: Boolean(cell?.isAttributeDefault()),
    };
  }
}
