import { expect, test } from "vitest";
import { TEMPLATE_EXAMPLES } from "./examples.js";
import { tryTemplate } from "./try-template.js";

test.each([
  ["{} {}", '[1, "a"]', "1 a"],
  ["{a}", '{ "a": 2 }', "2"],
  ["{}", "3", "3"],
  ["text", " ", "text"],
])("%s with %s is %s", (template, json, result) => {
  expect(tryTemplate(template, json)).toEqual({ result });
});

test.each([
  ["a {:{}d} b", '["x", 3]', "{:{}d}"],
  ["a {b", "", "{b"],
  ["a } b", "", "}"],
])("in %s with %s the fault is %s", (template, json, field) => {
  expect(tryTemplate(template, json).place).toMatchObject({ before: "a ", field });
});

test("bad JSON is named as such", () => {
  expect(tryTemplate("{}", "[1,").error).toMatch(/^The arguments are not valid JSON/);
});

test("only the example of a mistake fails", () => {
  const failing = TEMPLATE_EXAMPLES.filter(({ template, args }) => "error" in tryTemplate(template, args));
  expect(failing.map(({ name }) => name)).toEqual(["A mistake"]);
});
