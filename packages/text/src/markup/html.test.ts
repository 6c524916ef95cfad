import { isRaw } from "@fmt/core/kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bold, boldit, bolditu, boldu, escapeHtml, itshape, itshapeu, raw, underlined } from "./html.js";
import { awkwardText, readHtml, withLineFeeds } from "./parsers.fixture.js";

test.each([bold, itshape, underlined, boldu, boldit, itshapeu, bolditu])(
  "%o escapes its text once",
  (style) => {
    expect(style(`a<b & "c">`)).toBe(style("x").replace("x", () => `a&lt;b &amp; "c"&gt;`));
    expect(style(raw("<br>"))).toBe(style("x").replace("x", "<br>"));
    expect(() => style(undefined)).toThrow(new TypeError("Expected text to be a string, got undefined"));
  },
);

test("a browser reads escaped text back from an element and from attributes", () => {
  fc.assert(
    fc.property(awkwardText.filter(Boolean), (text) => {
      const [escaped, value] = [escapeHtml(text), withLineFeeds(text)];
      const html = `<a id="${escaped}" title='${escaped}'>${escaped}</a>${bold(text)}`;
      expect(readHtml(html)).toEqual([
        ["a", { value }, { value }, value],
        ["b", value],
      ]);
    }),
    { numRuns: 500 },
  );
});

test("uses only entities that Telegram accepts", () => {
  expect(escapeHtml(`&<>"'`)).toBe("&amp;&lt;&gt;&quot;&#39;");
});

test("raw markup prints as itself, and core knows it", () => {
  expect([`${raw("<br>")}`, escapeHtml(raw("<br>")), isRaw(raw(""))]).toEqual(["<br>", "<br>", true]);
});
