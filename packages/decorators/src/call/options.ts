import type { TextStream } from "@fmt/core";
import { checkFunction, checkOptions, expected, showControls } from "@fmt/core/internal";
import type { FlexDecoratorContext } from "../flex/calling-forms.js";

declare const process: { readonly stderr?: TextStream } | undefined;
declare const console: { error(text: string): void };

/** Refuses anything but a function among the callbacks that were given. */
export function checkCallbacks(callbacks: Readonly<Record<string, unknown>>): void {
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback !== undefined) checkFunction(callback, name);
  }
}

/** Reads options that may be given as the bare value of their main one: `repeat(3)` for `repeat({ times: 3 })`. */
export function withShorthand<Options extends object>(
  given: Options | string | number,
  type: "string" | "number",
  key: keyof Options,
): Options {
  if (typeof given === type) return { [key]: given } as Options;
  checkOptions(given, `options, unless a ${type},`);
  return given as Options;
}

/** Refuses any options at all, so that none is silently lost. */
export function checkNoOptions(options: unknown): void {
  if (options !== undefined) throw new TypeError(expected("options", "left out", options));
}

/** Returns a function that writes a line to `stream`, or else to standard error. */
export function lineWriter(stream: TextStream | undefined): (line: string) => void {
  if (stream !== undefined && typeof stream?.write !== "function") {
    throw new TypeError(expected("stream", "an object with a write method", stream));
  }
  return (line) => {
    const output = stream ?? (typeof process === "undefined" ? undefined : process.stderr);
    if (output) output.write(`${line}\n`);
    else console.error(line);
  };
}

/** What a log or a message calls the target. */
export function shownName({ name }: FlexDecoratorContext): string {
  return showControls(name) || "anonymous";
}
