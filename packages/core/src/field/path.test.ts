import { expect, test, vi } from "vitest";
import { format } from "../format.js";
import { outcome } from "../input/format-error.fixture.js";

class User {
  get name() {
    return "Ada";
  }
  greet() {}
}
class Admin extends User {}

test.each([
  ["{0.name}", new Admin(), "Ada"],
  ["{name}", new Map([["name", "Bo"]]), "Bo"],
  ["{0[1]}", new Map([[1, "one"]]), "one"],
  ["{0[1]}", new Map([["1", "one"]]), "one"],
  ["{0.size}", new Map([[1, 1]]), "1"],
  ["{constructor}", new Map([["constructor", "Lotus"]]), "Lotus"],
  ["{[1][0]}", [[], ["x"]], "x"],
  ["{0[a:b!}]}", { "a:b!}": 1 }, "1"],
  ["{0[1]} {0.length}", "😀x", "x 3"],
  ["{0.name}: {0.message}", new RangeError("no"), "RangeError: no"],
  ["{a}", { a: undefined }, "undefined"],
  ["{a}", Object.assign(Object.create(null), { a: 1 }), "1"],
])("%s reads %o", (template, value, text) => {
  expect(format(template, value)).toBe(text);
});

test.each([
  ["{0.constructor}", {}],
  ["{0[constructor]}", { constructor: 1 }],
  ["{0.__proto__}", JSON.parse('{ "__proto__": 1 }')],
  ["{0.prototype}", User],
  ["{toString}", {}],
  ["{0.greet}", new User()],
  ["{0.map}", []],
  ["{0.call}", User],
  ["{inherited}", Object.create({ inherited: 1 })],
  ["{0.caller}", User],
])("%s is forbidden on %o", (template, value) => {
  expect(outcome(() => format(template, value)).code).toBe("FORBIDDEN_PATH");
});

test.each([
  ["{missing}", {}],
  ["{size}", new Map()],
  ["{length}", "text"],
  ["{.2}", "text"],
  ["{a.b}", { a: null }],
  ["{0[1]}", [1]],
  ["{1}", 0],
])("%s is missing from %o", (template, value) => {
  expect(outcome(() => format(template, value)).code).toBe("MISSING_ARGUMENT");
});

test("a function that a path ends at is named, not called", () => {
  const spy = vi.fn();
  const launch = () => spy();
  expect(format("{launch}", { launch })).toBe("launch");
  expect(spy).not.toHaveBeenCalled();
});
