import type { TextStream } from "@fmt/core";
import {
  checkFunction,
  checkOptions,
  checkStream,
  expected,
  showControls,
  standardStream,
} from "@fmt/core/internal";
import type { FlexDecoratorContext } from "../flex/calling-forms.js";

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
  if (stream !== undefined) checkStream(stream);
  return (line) => (stream ?? standardStream("stderr")).write(`${line}\n`);
}

/** What a log or a message calls the target. */
export function shownName({ name }: FlexDecoratorContext): string {
  return showControls(name) || "anonymous";
}
