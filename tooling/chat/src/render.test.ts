import fc from "fast-check";
import { describe, test } from "vitest";
import { blockRecipe, build, inlineRecipe, stretchesOf, tableRecipe } from "./recipes.js";
import { RUNS, SERVICES } from "./services.js";
import { expectAllText, expectExact, expectHarmless, expectSameSpace, showing } from "./verdicts.js";

describe.each(SERVICES)("$title", (service) => {
  function forEach(recipes, check) {
    const property = fc.property(recipes, (recipe) => {
      const source = build(recipe).render(service.name, service.options);
      const reading = service.read(source);
      showing(source, () => {
        expectHarmless(reading);
        check(recipe, reading);
      });
    });
    fc.assert(property, RUNS);
  }

  test("shows the text that went in, with just the marks that were asked for", () => {
    forEach(inlineRecipe, (recipe, reading) => {
      expectExact(recipe, reading, service);
      expectSameSpace(recipe, reading, service);
    });
  });

  test("shows all the text of nested blocks", () => {
    forEach(blockRecipe, (recipe, reading) => expectAllText(stretchesOf(recipe), reading.text, service));
  });

  test.runIf(service.judge !== "the reference")("shows all the text of a table", () => {
    forEach(tableRecipe, (recipe, reading) => expectAllText(stretchesOf(recipe), reading.text, service));
  });
});
