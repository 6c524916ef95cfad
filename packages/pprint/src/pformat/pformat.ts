import { readValue, Scanner } from "@fmt/core/kit";
import { DEFAULT_COLOR, paint } from "./colors.js";
import { type PformatOptions, type Settings, settingsOf } from "./options.js";
import { framesOf } from "./stack.js";
import { Writer } from "./writer.js";

/**
 * Lays out nested data as JavaScript would write it, breaking only the groups that do not fit in `width`.
 * It runs no getter, escapes control characters, and marks cycles and whatever a limit leaves out. A bad
 * option makes it throw, but no value does.
 *
 * ```js
 * pformat({ id: 1n, tags: new Set(["a"]) }); // → '{ id: 1n, tags: Set(1) { "a" } }'
 * pformat({ a: [1, 2], b: "xxxxxxxx" }, { width: 20 }); // → '{\n  a: [1, 2],\n  b: "xxxxxxxx"\n}'
 * ```
 */
export function pformat(value: unknown, options: PformatOptions = {}): string {
  const settings = settingsOf(options);
  const { depth, maxItems, maxLength, sortKeys } = settings;
  const piece = readValue(value, {
    depth,
    maxItems,
    maxLength,
    maxString: maxLength,
    sortKeys,
    framesOf: settings.stack ? framesOf : undefined,
    paint: settings.colors ? paint : undefined,
  });
  const writer = new Writer(settings);
  writer.write(piece, 0, settings.width);
  const { text } = writer;
  return text.length > maxLength ? cut(text, settings) : text;
}

/** Ends text with `…` within `maxLength`, leaving no cluster or escape sequence in two and no colour open. */
function cut(text: string, { maxLength, colors }: Settings): string {
  const reset = colors ? DEFAULT_COLOR : "";
  const limit = maxLength - reset.length - 1;
  const scanner = new Scanner(text);
  scanner.end = Math.max(text.lastIndexOf("\n", limit), 0);
  while (scanner.end <= limit) scanner.next();
  const kept = text.slice(0, scanner.start);
  return `${kept}${kept && reset}…`;
}
