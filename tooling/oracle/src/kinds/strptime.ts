import { strptime } from "@fmt/time";
import type { Kind } from "../kind.js";

interface StrptimeCase {
  readonly text: string;
  readonly pattern: string;
  readonly timeZone: string;
  /** Milliseconds since 1970, or null where CPython refuses the text. */
  readonly expect: number | null;
}

function read({ text, pattern, timeZone }: StrptimeCase): number | null {
  try {
    return strptime(text, { fmt: pattern, timeZone }).getTime();
  } catch (error) {
    if (error instanceof RangeError && error.message.startsWith("Cannot read")) return null;
    throw error;
  }
}

export const kind: Kind<StrptimeCase> = {
  count: 100_000,
  sampleCount: 600,
  compare: (item) => ({ expected: item.expect, actual: read(item) }),
};
