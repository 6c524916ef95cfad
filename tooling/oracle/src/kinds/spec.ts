import { answer, decode, formatter, type Value } from "../formatting.js";
import type { Kind } from "../kind.js";

export const kind: Kind<{ spec: string; value: Value; expect: string | null }> = {
  count: 1_000_000,
  sampleCount: 1000,
  compare: ({ spec, value, expect }) => ({
    expected: expect,
    actual: answer(() => formatter.formatValue(decode(value), spec)),
  }),
};
