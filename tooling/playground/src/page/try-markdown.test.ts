import { expect, test } from "vitest";
import { tryMarkdown } from "./try-markdown.js";

test("each of the eight dialects gives its source and its pages", () => {
  const renderings = tryMarkdown("**aaaa bbbb**", "");
  expect(renderings.map(({ pages }) => pages.length)).toEqual(Array(8).fill(1));
  expect(tryMarkdown("**aaaa bbbb**", "10")[0]).toEqual({
    title: "Discord",
    source: "**aaaa bbbb**",
    pages: ["**aaaa**", "**bbbb**"],
  });
});

test("a bad limit leaves the source, and says what is wrong", () => {
  expect(tryMarkdown("a", "ten")[0]).toMatchObject({
    source: "a",
    error: expect.stringContaining("whole number"),
  });
});
