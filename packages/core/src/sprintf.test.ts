import { expect, test } from "vitest";
import { outcome } from "./input/format-error.fixture.js";
import { sprintf } from "./sprintf.js";

test.each([
  ["%-6s|%5.1f|%#x|%d%%", ["ab", 2.25, 150460469257, 9.9e-7], "ab    |  2.2|0x2308249009|0%"],
  ["%(who)s: %(n)03d", [{ who: "Ada", n: 7 }], "Ada: 007"],
  ["%(a.b (c))s", [new Map([["a.b (c)", 1]])], "1"],
  ["%2$s %1$s %2$s", ["a", "b"], "b a b"],
  ["%1$*2$.*3$f", [1, 5, 1], "  1.0"],
  ["%*d|%.*s|", [-3, 1, -1, "abc"], "1  ||"],
  ["%ld %.3i %c%c", [1, 2, 65, "😀"], "1 002 A😀"],
  ["%4s|%s|%s", ["日", [1, 2], null], "  日|[1, 2]|null"],
  ["no names", [{ unused: 1 }], "no names"],
])("%s is filled as Python fills it", (template, args, text) => {
  expect(sprintf(template, ...args)).toBe(text);
});

test.each([
  ["%s %s", ["one"], "MISSING_ARGUMENT", "expected at least 2 arguments, got 1"],
  ["%s", [1, 2], "SURPLUS_ARGUMENT", "expected 1 argument, got 2"],
  ["none", [1], "SURPLUS_ARGUMENT", "expected 0 arguments, got 1"],
  ["%(a)s", [1], "MISSING_ARGUMENT", "expected an object or a Map as argument 1, got 1"],
  ["%(constructor)s", [{}], "FORBIDDEN_PATH", "never reaches"],
  ["100%", [], "INVALID_TEMPLATE", 'write "%%" for a percent sign'],
  ["%q", [1], "INVALID_TEMPLATE", 'got "q"'],
  ["%(a", [{}], "INVALID_TEMPLATE", 'expected a closing ")"'],
  ["%0$s", [1], "INVALID_TEMPLATE", "numbered from 1"],
  ["%1$s %s", [1], "INVALID_TEMPLATE", "expected all slots to be"],
  ["%(a)s %s", [{ a: 1 }], "INVALID_TEMPLATE", "expected all slots to be"],
  ["%(a)*d", [{ a: 1 }], "INVALID_TEMPLATE", "expected all slots to be"],
  ["%*d", ["4", 1], "INVALID_VALUE", 'Cannot use "4" as the width'],
  ["%d", [Infinity], "INVALID_VALUE", "expected a finite number"],
  ["%x", [1.5], "INVALID_VALUE", "expected a whole number"],
  ["%c", ["ab"], "INVALID_VALUE", "expected one character"],
  ["%100001d", [1], "LIMIT_EXCEEDED", "at most 100000"],
  ["%.*f", [1e9, 1], "LIMIT_EXCEEDED", "at most 100000"],
])("%s with %o is refused as %s", (template, args, code, words) => {
  expect(outcome(() => sprintf(template, ...args))).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
