import type { TextStream } from "@fmt/core";
import {
  checkFunction,
  checkOptions,
  expected,
  outputStream,
  showControls,
  warnOfMisspelt,
} from "@fmt/core/kit";
import type { FlexDecoratorContext } from "./calling-forms.js";

/** Refuses anything but an object, and warns of a key that is meant as one of `names`. `synonyms` are peers' words. */
export function checkSettings<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
  synonyms?: Readonly<Record<string, keyof Options & string>>,
): void {
  checkOptions(options);
  warnOfMisspelt(options, names, synonyms);
}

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
  // A stream that was given is checked at once. Standard error is found at each line, as a program may replace it.
  const given = stream === undefined ? undefined : outputStream(stream, "stderr");
  return (line) => (given ?? outputStream(undefined, "stderr")).write(`${line}\n`);
}

/** What a log or a message calls the target. */
export function shownName({ name }: FlexDecoratorContext): string {
  return showControls(name) || "anonymous";
}
