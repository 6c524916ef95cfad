import { expect, test } from "vitest";
import { commentBlocks, markdownBlocks } from "./blocks.js";

test("a page gives its js and ts blocks, whatever the length of their fences", () => {
  const page = "```sh\nls\n```\n\n````js\n```\n````\n```ts\nb;\n```\n";
  expect(markdownBlocks(page)).toEqual([
    { language: "js", code: "```\n", line: 5 },
    { language: "ts", code: "b;\n", line: 8 },
  ]);
});

test("a source file gives the blocks in its doc comments", () => {
  const source = "class A {\n  /**\n   * ```js\n   * a;\n   * ```\n   */\n}";
  expect(commentBlocks(source)).toEqual([{ language: "js", code: "a;\n", line: 3 }]);
});
