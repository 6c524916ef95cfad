// What a program under test may ask of its terminal and its user. A cue travels in the program's own output, so it
// keeps its place among the writes. It goes past every stream, so that no hook hears of it.
import { once } from "node:events";
import { writeSync } from "node:fs";

export type Cue =
  | { readonly action: "look" }
  | { readonly action: "resize"; readonly columns: number; readonly rows: number }
  | { readonly action: "type"; readonly keys: string }
  | { readonly action: "signal"; readonly name: NodeJS.Signals };

// biome-ignore lint/suspicious/noControlCharactersInRegex: a cue is an escape sequence
export const CUE: RegExp = /\x1b\]7777;(.*?)\x07/;

function send(cue: Cue): void {
  writeSync(2, `\x1b]7777;${JSON.stringify(cue)}\x07`);
}

/** Records the screen as it is now. */
export function look(): void {
  send({ action: "look" });
}

export function type(keys: string): void {
  send({ action: "type", keys });
}

export function signal(name: NodeJS.Signals): void {
  send({ action: "signal", name });
}

/** Resolves once the program has heard of the new size. */
export async function resize(columns: number, rows: number): Promise<void> {
  const keepAlive = setInterval(() => {}, 1000);
  const resized = once(process.stderr, "resize");
  send({ action: "resize", columns, rows });
  await resized;
  clearInterval(keepAlive);
}
