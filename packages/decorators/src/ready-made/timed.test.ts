import { expect, test, vi } from "vitest";
import { timed } from "../index.js";
import { log } from "./log.fixture.js";

test("logs the name and the time", () => {
  const stream = log();
  timed(Math.abs, { stream, clock: vi.fn().mockReturnValueOnce(1).mockReturnValueOnce(1.0123) })(1);
  expect(stream.text).toBe("abs took 12.3msec\n");
});

test("report replaces the line, and gets the seconds until the call settles, even if it fails", async () => {
  const [stream, report] = [log(), vi.fn()];
  let now = 0;
  async function load() {
    await undefined;
    now += 2;
    throw new Error("down");
  }
  await expect(timed(load, { stream, report, clock: () => now })()).rejects.toThrow("down");
  expect([report.mock.calls, stream.text]).toEqual([[["load", 2]], ""]);
});
