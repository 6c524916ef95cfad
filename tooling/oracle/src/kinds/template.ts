import { answer, decode, formatter, type TemplateCase } from "../formatting.js";
import type { Kind } from "../kind.js";

export const kind: Kind<TemplateCase> = {
  count: 1_000_000,
  sampleCount: 300,
  compare: ({ template, args, expect }) => ({
    expected: expect,
    actual: answer(() => formatter.format(template, ...args.map(decode))),
  }),
};
