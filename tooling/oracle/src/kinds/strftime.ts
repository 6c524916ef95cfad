import { strftime } from "@fmt/time";
import type { Kind } from "../kind.js";

interface StrftimeCase {
  readonly pattern: string;
  readonly seconds: number;
  readonly timeZone: string;
  readonly expect: string;
}

export const kind: Kind<StrftimeCase> = {
  count: 100_000,
  sampleCount: 500,
  compare: ({ pattern, seconds, timeZone, expect }) => ({
    expected: expect,
    actual: strftime(seconds, { fmt: pattern, timeZone }),
  }),
};
