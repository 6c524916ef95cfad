import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { vi } from "vitest";

/** A stream that records its writes and a clock that is set by hand, to be spread into options. */
export function rig() {
  const writes: string[] = [];
  let now = 0;
  return {
    writes,
    options: { stream: { write: (text: string) => writes.push(text) }, clock: () => now },
    wait(seconds: number) {
      now += seconds;
    },
  };
}

/** The same, with a stream that leads to a terminal emulator. */
export function terminalRig(columns = 80, rows = 24) {
  for (const name of ["CI", "NO_COLOR", "TERM"]) vi.stubEnv(name, undefined);
  const terminal = new xterm.Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true });
  terminal.loadAddon(new Unicode11Addon());
  terminal.unicode.activeVersion = "11";

  const { writes, options, wait } = rig();
  const stream = {
    isTTY: true,
    columns,
    rows,
    write(text: string) {
      writes.push(text);
      terminal.write(text);
    },
  };
  const settle = () => new Promise<void>((resolve) => terminal.write("", resolve));
  return {
    terminal,
    writes,
    wait,
    options: { ...options, stream },
    /** Every row, the scrollback included, down to the last that is not blank. */
    async screen() {
      await settle();
      const buffer = terminal.buffer.active;
      const lines = Array.from({ length: buffer.length }, (_, y) =>
        buffer.getLine(y)?.translateToString(true),
      );
      return lines.slice(0, lines.findLastIndex(Boolean) + 1).map((line) => line?.trimEnd());
    },
    async resize(columns: number) {
      await settle();
      terminal.resize(columns, rows);
      stream.columns = columns;
    },
  };
}
