import { fromMarkdown } from "@fmt/markup";
import { describe, expect, test } from "vitest";
import { ANSWER, readmes, SPEC_EXAMPLES } from "./documents.js";
import { readCommonMark, readHtml } from "./readers/html.js";
import { IS_THOROUGH, SERVICES } from "./services.js";
import { expectHarmless, expectPage, showing } from "./verdicts.js";

const README_STEP = IS_THOROUGH ? 1 : 40;
const READMES = readmes().filter((_, index) => index % README_STEP === 0);
const PREFIXES = Array.from(ANSWER, (_, index) => ANSWER.slice(0, index + 1));

const NONE = { open: "", close: "" };
/** Adds nothing to the text. The last test holds that text to the spec. */
const BARE = {
  name: "bare",
  image: (description) => description,
  text: (text) => text,
  link: () => NONE,
  canLink: () => true,
  spoiler: NONE,
};

/** Each letter of the message shows, in order. */
function expectLetters(message, shown) {
  const letters = message
    .render({ ...BARE, table: ({ header, rows }) => String([header, rows]) })
    .replace(/[^A-Za-z]/g, "");
  let at = 0;
  for (const unit of shown) if (unit === letters[at]) at++;
  expect(letters.slice(at, at + 80)).toBe("");
}

describe.each(SERVICES)("$title", (service) => {
  const { name, options } = service;

  test.each([
    ["every example of the CommonMark spec", SPEC_EXAMPLES.map(({ markdown }) => markdown)],
    ["each prefix of a streamed answer", PREFIXES],
  ])("takes %s", (_, texts) => {
    expect(texts.length).toBeGreaterThan(400);
    // GFM's parser is slow, and the reference parser reads all of the same dialect.
    const step = service.judge === "GFM" && !IS_THOROUGH ? 5 : 1;
    for (const text of texts.filter((_, index) => index % step === 0)) {
      const source = fromMarkdown(text).render(name, options);
      showing(source, () => expectHarmless(service.read(source)));
    }
  });

  test("takes the READMEs of the installed dependencies, in pages", () => {
    expect(READMES.length).toBeGreaterThan(3);
    for (const text of READMES) {
      const message = fromMarkdown(text);
      const limit = name.startsWith("telegram") ? 4096 : 2000;
      const shown = message.pages(name, { ...options, limit }).map((page) => {
        const reading = service.read(page);
        showing(page, () => expectPage(page, reading, limit));
        return reading.text;
      });
      expectLetters(message, shown.join(""));
    }
  });
});

/** Each character that shows, with its marks. */
function marked({ text, marks }) {
  return text
    .split("")
    .flatMap((unit, at) => (/\s/.test(unit) ? [] : `${unit}:${[...new Set(marks[at])].sort()}`));
}

test.each([
  ["html", readHtml],
  ["commonmark", readCommonMark],
])("in %s, each example of the spec shows what the spec says", (name, read) => {
  // Raw HTML is text here. A link with no text, or one that is not live, shows its address.
  const examples = SPEC_EXAMPLES.filter(
    ({ markdown, html }) =>
      !/<[A-Za-z/!?]/.test(markdown) && !/"><\/a>|href="(?:foo\)|")|\[.*!\[.*\[/.test(html),
  );
  expect(examples.length).toBeGreaterThan(500);
  const wrong = examples.filter(
    ({ markdown, html }) =>
      String(marked(read(fromMarkdown(markdown).render(name)))) !== String(marked(readHtml(html))),
  );
  expect(wrong).toEqual([]);
});
