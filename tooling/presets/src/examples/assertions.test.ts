import { expect, test } from "vitest";
import { withAssertions } from "./assertions.js";

const AsyncFunction = (async () => {}).constructor;
const run = (code) => new AsyncFunction("expect", withAssertions(code).body)(expect);

test.each([
  "1 + 1; // → 2",
  "[1,\n 2];\n// → [1, 2]",
  "null.x; // throws TypeError",
  "null.x; // throws TypeError: null",
  "null.x; // error: not run",
])("a true claim passes: %s", async (code) => {
  await expect(run(code)).resolves.toBeUndefined();
});

test.each([
  "1 + 1; // → 3",
  "1; // throws TypeError",
  "null.x; // throws RangeError",
  "null.x; // throws TypeError: other words",
])("a false claim fails: %s", async (code) => {
  await expect(run(code)).rejects.toThrow();
});

test("a claim that would go unchecked is refused", () => {
  expect(() => withAssertions("if (true) {\n  1; // → 2\n}")).toThrow("no top-level statement");
});
