import { expect, test, vi } from "vitest";
import { catchErrors } from "../index.js";

test("an error becomes undefined, or the fallback", () => {
  expect(catchErrors(JSON.parse)("{")).toBeUndefined();
  expect(catchErrors(JSON.parse, { fallback: (error) => error.name })("{")).toBe("SyntaxError");
});

test("so does a rejection", async () => {
  await expect(catchErrors(() => Promise.reject("no"), { fallback: (error) => [error] })()).resolves.toEqual([
    "no",
  ]);
});

test("when chooses the errors, and onError sees only those caught", async () => {
  const onError = vi.fn();
  const fail = catchErrors((error) => Promise.reject(error), {
    when: async (error) => error === "mild",
    onError,
  });
  await expect(fail("mild")).resolves.toBeUndefined();
  await expect(fail("grave")).rejects.toBe("grave");
  expect(onError.mock.calls).toEqual([["mild"]]);
});

test("a promise from when does not pass for true on a sync call", () => {
  expect(() => catchErrors(JSON.parse, { when: async () => false })("{")).toThrow("an async when needs");
});
