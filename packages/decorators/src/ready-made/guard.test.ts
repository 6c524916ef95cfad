import { describe, expect, test, vi } from "vitest";
import { GuardError, guard, memoize } from "../index.js";

test("a refused call goes to otherwise, or throws a GuardError", () => {
  const when = (x) => x >= 0;
  expect([4, -1].map((x) => guard(Math.sqrt, { when, otherwise: (x) => x })(x))).toEqual([2, -1]);
  expect(() => guard(Math.sqrt, { when })(-1)).toThrow(
    new GuardError("Cannot call sqrt: its guard refused the call"),
  );
});

test("when sees the instance, and may be async under other decorators", async () => {
  class Account {
    balance = 5;
    @guard({
      async when(amount) {
        return amount <= this.balance;
      },
    })
    @memoize
    async withdraw(amount) {
      return amount;
    }
  }
  await expect(new Account().withdraw(5)).resolves.toBe(5);
  await expect(new Account().withdraw(6)).rejects.toThrow(GuardError);
});

describe.each([
  ["gives false", () => false],
  ["gives nothing", () => {}],
  ["throws", () => JSON.parse("{")],
  ["resolves to false", () => Promise.resolve(false)],
  ["rejects", () => Promise.reject(new Error("down"))],
  // biome-ignore lint/suspicious/noThenProperty: a promise from another library
  ["gives a thenable of false", () => ({ then: (resolve) => resolve(false) })],
])("if when %s", (_outcome, when) => {
  test("an async target rejects without running", async () => {
    const ran = vi.fn();
    await expect(guard(async () => ran(), { when })()).rejects.toThrow();
    expect(ran).not.toHaveBeenCalled();
  });

  test("a sync target throws without running", () => {
    const ran = vi.fn();
    expect(guard(() => ran(), { when })).toThrow();
    expect(ran).not.toHaveBeenCalled();
  });
});

test("an async when on a sync target is a TypeError, as soon as it shows", () => {
  expect(() => guard(Math.abs, { when: async () => true })).toThrow('Cannot apply guard to function "abs"');
  expect(guard(Math.abs, { when: () => Promise.resolve(true) })).toThrow(TypeError);
});
