import { answer, formatter } from "../formatting.js";
import type { Kind } from "../kind.js";

export const kind: Kind<{ spec: string; numeral: string; expect: string | null }> = {
  count: 200_000,
  sampleCount: 500,
  compare: ({ spec, numeral, expect }) => ({
    expected: expect,
    actual: answer(() => formatter.formatValue({ toFixed() {}, toString: () => numeral }, spec)),
  }),
};
