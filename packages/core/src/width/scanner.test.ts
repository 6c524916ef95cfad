import fc from "fast-check";
import { expect, test } from "vitest";
import { fragments, pieces } from "./awkward-text.fixture.js";
import { Scanner } from "./scanner.js";

function scan(text) {
  const found = [];
  for (const scanner = new Scanner(text); scanner.next(); )
    found.push(text.slice(scanner.start, scanner.end));
  return found;
}

test("finds the clusters and escape sequences that text was made of", () => {
  fc.assert(
    fc.property(pieces, (list) => {
      expect(scan(list.join(""))).toEqual(list);
    }),
  );
});

test("cuts where Intl.Segmenter does", () => {
  const segmenter = new Intl.Segmenter();
  const unit = fc.constantFrom(
    ..."a1 日\r\n\u200b\u0301\u200d\ufe0f\u20e3\u0600👩🏽❤🇸🇪\u{e0067}\u1112\u1161\u11ab하한กำकष\u094d\u093fｶﾞ",
    "\ud83d",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 12, size: "max" }), (text) => {
      expect(scan(text)).toEqual(Array.from(segmenter.segment(text), ({ segment }) => segment));
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ["\x1b[?25lx", ["\x1b[?25l", "x"]],
  ["\x1b]0;title\x07x", ["\x1b]0;title\x07", "x"]],
  ["\x1bPq#0\x1b\\x", ["\x1bPq#0\x1b\\", "x"]],
  ["\x1b[3\x1b[1m", ["\x1b", "[", "3", "\x1b[1m"]],
  ["\x1b]8\nx\x07", ["\x1b", "]", "8", "\n", "x", "\x07"]],
  ["\x1b", ["\x1b"]],
])("reads the escapes in %j", (text, expected) => {
  expect(scan(text)).toEqual(expected);
});

test("an escape sequence inside a cluster is part of it", () => {
  const clusters = ["e\u0301", "👩‍💻", "🇸🇪", "1️⃣", "👍🏽", "क्षि", "\u1112\u1161\u11ab"];
  for (const cluster of clusters) {
    const coloured = [...cluster].join("\x1b[1m\x1b[31m");
    expect(scan(`${coloured}\x1b[0mx`)).toEqual([coloured, "\x1b[0m", "x"]);
  }
});

test("skipping stops where going piece by piece does", () => {
  fc.assert(
    fc.property(fragments, fc.oneof(fc.nat(30), fc.constant(Infinity)), (text, columns) => {
      const expected = { taken: 0, end: 0 };
      for (const slow = new Scanner(text); slow.next() && expected.taken + slow.width <= columns; ) {
        expected.taken += slow.width;
        expected.end = slow.end;
      }
      const quick = new Scanner(text);
      expect({ taken: quick.skip(columns), end: quick.end }).toEqual(expected);
    }),
    { numRuns: 3000 },
  );
});
