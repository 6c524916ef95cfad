import { expect, test } from "vitest";
import { outcome } from "../input/format-error.fixture.js";
import { parseTemplate } from "./parse-template.js";

test.each([
  ["a {", 2, 'expected a closing "}"'],
  ["{a{b}}", 0, 'expected a closing "}"'],
  ["{a[}", 0, 'expected ".name" or "[key]", got "["'],
  ["{a", 0, 'in {a: expected a closing "}"'],
  ["{} }", 3, 'write "}}" for a brace'],
  ["{0} {}", 4, "expected all fields to be numbered"],
  ["{:{0}}", 2, "expected all fields to be numbered"],
  ["{!x}", 0, "expected the conversion"],
  ["{!rr}", 0, "expected the conversion"],
  ["{a.}", 0, 'expected ".name" or "[key]", got "."'],
  ["{a[0]b}", 0, 'expected ".name" or "[key]", got "b"'],
  ["{:{:{}}}", 2, "cannot have fields in its own spec"],
])("%s is refused at position %d", (template, position, words) => {
  expect(outcome(() => parseTemplate(template))).toMatchObject({
    code: "INVALID_TEMPLATE",
    template,
    position,
    message: expect.stringContaining(words),
  });
});

test.each([
  ["{a}", 0],
  ["{} {a} {}", 2],
  ["{a:{2}}", 3],
])("in %s the names are in argument %d", (template, index) => {
  expect(parseTemplate(template).namedArgument).toBe(index);
});
