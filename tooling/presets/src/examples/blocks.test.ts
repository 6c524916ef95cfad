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

test("a text block is an example's output only where nothing stands between the two", () => {
  const page = "```js\na;\n```\n\n```text\nA\n```\n\n```js\nb;\n```\nWords.\n```text\nB\n```\n";
  expect(markdownBlocks(page).map(({ output }) => output)).toEqual(["A\n", undefined]);
});

test("a block may name a file", () => {
  expect(markdownBlocks("```ts file=bot.ts\na;\n```\n")).toMatchObject([{ file: "bot.ts", code: "a;\n" }]);
});
