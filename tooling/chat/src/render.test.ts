import { displayWidth } from "@fmt/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTerminal } from "./readers/terminal.js";
import { blockRecipe, build, inlineRecipe, stretchesOf, tableRecipe } from "./recipes.js";
import { RUNS, SERVICES } from "./services.js";
import {
  expectAllText,
  expectBlockMarks,
  expectExact,
  expectHarmless,
  expectSameSpace,
  showing,
} from "./verdicts.js";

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
    forEach(blockRecipe, (recipe, reading) => {
      expectAllText(stretchesOf(recipe), reading.text, service);
      if (service.readsBlocks) expectBlockMarks(recipe, reading, service);
    });
  });

  if (service.readsTables) {
    test("shows all the text of a table", () => {
      forEach(tableRecipe, (recipe, reading) => expectAllText(stretchesOf(recipe), reading.text, service));
    });
  }
});

test("a terminal's lines keep to its width, and each closes its own styles", () => {
  // The label of a spoiler may be wrapped too, so its letters count as furniture.
  const terminal = { furniture: "•0123456789.│[spoiler:]" };
  const property = fc.property(blockRecipe, fc.integer({ min: 14, max: 40 }), (recipe, width) => {
    const source = build(recipe).render("terminal", { colors: true, width });
    showing(source, () => {
      const reading = readTerminal(source);
      expectHarmless(reading);
      expect(source.split("\n").filter((line) => displayWidth(line) > width)).toEqual([]);
      expectAllText(stretchesOf(recipe), reading.text, terminal);
    });
  });
  fc.assert(property, RUNS);
});
