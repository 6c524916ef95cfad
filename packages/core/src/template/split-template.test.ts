import { expect, test } from "vitest";
import { outcome } from "../input/format-error.fixture.js";
import { splitTemplate } from "./split-template.js";

test("each field gives its value, and its text", () => {
  const args = ["a", { user: { age: 7 }, width: 5 }];
  const { fields, tail } = splitTemplate("{{{!r:>{width}} is {user.age:02d}}}");
  const parts = fields.map(({ before, name, spec, read, write }) => [
    before,
    name,
    spec,
    read(args),
    write(read(args), args),
  ]);
  expect([parts, tail]).toEqual([
    [
      ["{", undefined, ">{width}", "a", "  'a'"],
      [" is ", "user", "02d", 7, "07"],
    ],
    "}",
  ]);
});

test("an error points at its field", () => {
  const [field] = splitTemplate("a {:d}").fields;
  expect(outcome(() => field.read([]))).toMatchObject({ code: "MISSING_ARGUMENT", position: 2 });
  expect(outcome(() => field.write("x", []))).toMatchObject({ code: "INVALID_VALUE", position: 2 });
});
