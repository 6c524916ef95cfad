import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeHtml } from "../markup/html.js";
import { awkwardText, readHtml } from "../markup/parsers.fixture.js";
import { cleanHtml } from "./clean-html.js";

test("decodes once", () => {
  expect(cleanHtml("Tom &amp; Jerry &#x1F600; &amp;lt; &copy")).toBe("Tom & Jerry 😀 &lt; ©");
});

test("leaves tags alone, with their attributes", () => {
  const tag = '<a href="?a=1&copy=2" title="&quot;">';
  expect(cleanHtml(`${tag}&lt;</a> 1 < 2 &amp; 3 > 2`)).toBe(`${tag}<</a> 1 < 2 & 3 > 2`);
});

test.each([`<a b=c title="1 > &amp;" d='>&lt;'>`, `<a title=it's>`, `<a b="&amp;>`])(
  "finds the end of %s",
  (tag) => {
    expect(cleanHtml(`${tag}&amp; it's >`)).toBe(`${tag}& it's >`);
  },
);

test("decodes as a browser does", () => {
  const unit = fc.constantFrom(
    ..."&&#;x0 ",
    "&#",
    "amp",
    "not",
    "in",
    "128",
    "D800",
    "110000",
    "NotEqualTilde",
  );
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1 }), (text) => {
      expect([cleanHtml(text)]).toEqual(readHtml(text));
    }),
    { numRuns: 500 },
  );
});

test("undoes escapeHtml", () => {
  fc.assert(fc.property(awkwardText, (text) => cleanHtml(escapeHtml(text)) === text));
});
