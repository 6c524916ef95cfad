import { expect, onTestFinished, test, vi } from "vitest";
import { deprecated } from "../index.js";
import { log } from "./log.fixture.js";

test("each target warns once, when first used", () => {
  const stream = log();
  const old = deprecated({ stream });
  @old
  class Account {
    @old close() {}
  }
  expect(stream.text).toBe("");
  new Account().close();
  new Account().close();
  expect(stream.text).toBe("Account is deprecated\nclose is deprecated\n");
});

test("a bare message goes to standard error", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  deprecated(Math.abs, "use size")(1);
  expect(write.mock.calls).toEqual([["abs is deprecated: use size\n"]]);
});

test("a promise is returned as it is", () => {
  const promise = Promise.resolve();
  expect(deprecated(() => promise, { stream: log() })()).toBe(promise);
});
