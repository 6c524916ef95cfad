import { strftime } from "@fmt/time";
import type { Kind } from "../kind.js";

interface ZoneLettersCase {
  readonly seconds: number;
  readonly timeZone: string;
  /** Null where the zone has no letters, and CPython gives digits. */
  readonly expect: string | null;
}

export const kind: Kind<ZoneLettersCase> = {
  count: 50_000,
  sampleCount: 600,
  compare({ seconds, timeZone, expect }) {
    const name = strftime(seconds, { fmt: "%Z", timeZone });
    const isOffset = /^GMT[+-]/.test(name) || (name === "GMT" && expect === null);
    return { expected: expect, actual: isOffset ? null : name };
  },
};
