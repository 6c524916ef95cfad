import { mark } from "@fmt/markup";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Reading } from "./readers/reading.js";
import { HAS_TDLIB } from "./readers/telegram.js";
import { blockRecipe, build, inlineRecipe, stretchesOf, tableRecipe } from "./recipes.js";
import { RUNS, SERVICES } from "./services.js";
import { expectAllText, expectBlockMarks, expectExact, expectPage, showing } from "./verdicts.js";

describe.each(SERVICES)("pages of $title", (service) => {
  const { name, options, room = 40 } = service;

  /** Checks each page alone, and gives `check` what they show together. */
  function checkPages(message, limit, check) {
    const pages = message.pages(name, { ...options, limit });
    showing(pages, () => {
      const whole = new Reading();
      for (const page of pages) {
        const reading = service.read(page);
        expectPage(page, reading, limit);
        whole.text += reading.text;
        whole.marks.push(...reading.marks);
      }
      check(whole, pages);
    });
  }

  test("carry every style over", () => {
    const property = fc.property(inlineRecipe, fc.nat(40), (recipe, more) => {
      checkPages(build(recipe), room + more, (whole) => expectExact(recipe, whole, service));
    });
    fc.assert(property, RUNS);
  });

  test("lose nothing of nested blocks, under any limit", () => {
    const property = fc.property(blockRecipe, fc.nat(100), (recipe, more) => {
      // A page must hold one character in a spoiler.
      const limit = (name === "html" ? 70 : 20) + more;
      checkPages(build(recipe), limit, (whole) => expectAllText(stretchesOf(recipe), whole.text, service));
    });
    fc.assert(property, RUNS);
  });

  if (service.readsBlocks) {
    test("carry quotes, spoilers and fences over", () => {
      const property = fc.property(blockRecipe, fc.nat(40), (recipe, more) => {
        checkPages(build(recipe), 2 * room + more, (whole) => expectBlockMarks(recipe, whole, service));
      });
      fc.assert(property, RUNS);
    });
  }

  if (service.readsTables) {
    test("lose nothing of a table", () => {
      const property = fc.property(tableRecipe, fc.nat(100), (recipe, more) => {
        const withBars = { ...service, furniture: `${service.furniture}|[spoiler:]` };
        checkPages(build(recipe), room + more, (whole) =>
          expectAllText(stretchesOf(recipe), whole.text, withBars),
        );
      });
      fc.assert(property, RUNS);
    });
  }

  test("hold hundreds of links in bold, with long addresses or short", () => {
    for (const path of ["", "p".repeat(300)]) {
      const links = Array.from({ length: 250 }, (_, index) => mark.link(`https://a.bc/${path}`, `n${index}`));
      checkPages(mark.bold(mark.join(links, " and ")), 2000, ({ text }) =>
        expect(text.match(/n\d+/g)).toHaveLength(250),
      );
    }
  });
});

// Only TDLib can count entities, so this test exists only where it is installed.
for (const { name, read } of HAS_TDLIB ? SERVICES : []) {
  test(`a full page of ${name} has at most 100 entities, however its styles nest`, () => {
    const property = fc.property(inlineRecipe, (recipe) => {
      for (const page of mark.join(Array(60).fill(build(recipe)), " ").pages(name)) {
        showing(page, () => expectPage(page, read(page), 4096));
      }
    });
    fc.assert(property, { numRuns: 200 });
  });
}
