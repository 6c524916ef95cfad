import { type WordWrapOptions, wordWrap } from "@fmt/text";
import type { Kind } from "../kind.js";

interface WrapCase {
  readonly text: string;
  readonly width: number;
  readonly options: WordWrapOptions;
  readonly expect: readonly string[];
}

export const kind: Kind<WrapCase> = {
  count: 100_000,
  sampleCount: 400,
  compare: ({ text, width, options, expect }) => ({
    expected: expect,
    actual: wordWrap(text, width, options).split("\n"),
  }),
};
