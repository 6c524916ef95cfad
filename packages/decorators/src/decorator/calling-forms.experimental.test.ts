import { expect, test } from "vitest";
import { tag } from "./tag.fixture.js";

test.each([tag, tag("own")])("an instance field is refused, not silently skipped %#", (deco) => {
  expect(() => {
    class _Box {
      @deco arrow = () => {};
    }
  }).toThrow('Cannot apply tag to experimentalDecorators instance field "arrow"');
});

test("a parameter is refused", () => {
  expect(() => tag(class {}.prototype, "resize", 0)).toThrow('Cannot apply tag to parameter "resize"');
});
