import { beforeEach, expect, test, vi } from "vitest";
import { warnOfMisspelt } from "./misspelt.js";

const NAMES = ["timeZone", "maxWidth", "attempts", "max", "unit"];
const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

test.each([
  ["timezone", "timeZone"],
  ["max_width", "maxWidth"],
  ["maxWidht", "maxWidth"],
  ["atempts", "attempts"],
  ["attemptss", "attempts"],
  ["sttempts", "attempts"],
  ["units", "unit"],
  ["retries", "attempts"],
])("%s gets a warning that names %s", (key, ours) => {
  warnOfMisspelt({ [key]: 1 }, NAMES, { retries: "attempts" });
  expect(warn.mock.calls).toEqual([
    [`@fmt: "${key}" is not a setting, and is ignored. Did you mean "${ours}"?`],
  ]);
});

test.each(["tax", "init", "id", "constructor", "minWidth", ""])("%j belongs to a wider object", (key) => {
  warnOfMisspelt({ [key]: 1 }, NAMES);
  expect(warn).not.toHaveBeenCalled();
});

test("a near key is left alone where ours is given too", () => {
  warnOfMisspelt({ attempt: 1, attempts: 3 }, NAMES);
  expect(warn).not.toHaveBeenCalled();
});

test("a key gets one warning, even from two copies", async () => {
  warnOfMisspelt({ TimeZone: "UTC" }, NAMES);
  vi.resetModules();
  (await import("./misspelt.js")).warnOfMisspelt({ TimeZone: "UTC" }, NAMES);
  expect(warn).toHaveBeenCalledTimes(1);
});
