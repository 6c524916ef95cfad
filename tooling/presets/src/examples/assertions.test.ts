import { expect, test, vi } from "vitest";
import { withAssertions, withOutput } from "./assertions.js";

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

test("what an example prints is compared with its output", async () => {
  const print = (output) =>
    new AsyncFunction("expect", "vi", withOutput('console.log("a", 1); console.log("b ");', output))(
      expect,
      vi,
    );
  await expect(print("a 1\nb\n")).resolves.toBeUndefined();
  await expect(print("a 1\n")).rejects.toThrow();
});
