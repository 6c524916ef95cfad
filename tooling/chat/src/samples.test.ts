// TDLib is too large for `npm test`, which checks these recorded answers instead. `npm run check:telegram` records them.
import { readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { askTdlib, HAS_TDLIB, readTelegram } from "./readers/telegram.js";
import { blockRecipe, build, inlineRecipe, stretchesOf, tableRecipe } from "./recipes.js";
import { TELEGRAMS } from "./services.js";
import { expectAllText, expectExact, expectPage, showing } from "./verdicts.js";

const LIMIT = 60;
const sample = (recipes, numRuns) => fc.sample(recipes, { seed: 1, numRuns });
const INLINE = sample(inlineRecipe, 80);
const RECIPES = [...INLINE, ...sample(blockRecipe, 50), ...sample(tableRecipe, 10)];

test.each(TELEGRAMS)("$name is what TDLib was seen to accept, and shows what went in", (service) => {
  const { name } = service;
  const file = new URL(`../samples/${name}.jsonl`, import.meta.url);
  const written = RECIPES.map((recipe) => build(recipe).pages(name, { limit: LIMIT }));
  if (HAS_TDLIB) {
    const lines = written.flat().map((page) => `${JSON.stringify({ page, answer: askTdlib(page, name) })}\n`);
    writeFileSync(file, lines.join(""));
  }

  const recorded = readFileSync(file, "utf8").trimEnd().split("\n").map(JSON.parse);
  const answers = new Map(recorded.map(({ page, answer }) => [page, answer]));
  expect(
    written.flat().filter((page) => !answers.has(page)),
    "Run npm run check:telegram",
  ).toEqual([]);
  for (const [index, pages] of written.entries()) {
    const recipe = RECIPES[index];
    const readings = pages.map((page) => readTelegram(answers.get(page)));
    const whole = {
      text: readings.map(({ text }) => text).join(""),
      marks: readings.flatMap(({ marks }) => marks),
    };
    showing(pages, () => {
      for (const [at, reading] of readings.entries()) expectPage(pages[at], reading, LIMIT);
      if (INLINE.includes(recipe)) expectExact(recipe, whole, service);
      else expectAllText(stretchesOf(recipe), whole.text, service);
    });
  }
});
