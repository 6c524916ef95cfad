import { expect, test } from "vitest";
import { readState, writeState } from "./state.js";

test("a link gives its template and arguments", () => {
  expect(readState("#template=%7B%3A%2Bd%7D+x&args=%5B1%5D")).toMatchObject({
    tab: "template",
    template: "{:+d} x",
    args: "[1]",
  });
});

test("a link with only a template gets no example's arguments", () => {
  expect(readState("#template=a").args).toBe("");
});

test("a link with only Markdown opens its tab", () => {
  expect(readState("#markdown=a")).toMatchObject({ tab: "markdown", markdown: "a" });
});

test.each(["template", "markdown"])("the state of the %s tab survives the address", (tab) => {
  const state = { tab, template: "#a&b=c +%", args: '["日\\n"]', markdown: "# a\n\nb", limit: "10" };
  expect(readState(writeState(state))).toEqual(state);
});
