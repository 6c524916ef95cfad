import { expect, test } from "vitest";
import { RecentRate } from "./recent-rate.js";

test.each([0.1, 1, 600])("a step every %d seconds gives its exact rate, between steps too", (step) => {
  const rate = new RecentRate(50, 0);
  for (let done = 1; done < 10; done++) {
    expect(rate.read(50 + done, done * step, done * step) * step).toBeCloseTo(1);
    expect(rate.read(50 + done, done * step, (done + 0.9) * step) * step).toBeCloseTo(1);
  }
});

test("an uneven pace is evened out", () => {
  const rate = new RecentRate(0, 0);
  for (let tick = 1, count = 0; tick <= 100; tick++) {
    count += tick % 2 ? 19 : 1;
    const figure = rate.read(count, tick / 10, tick / 10);
    if (tick > 20) expect(Math.abs(figure - 100)).toBeLessThan(10);
  }
});

test("a stall brings the rate down", () => {
  const rate = new RecentRate(0, 0);
  expect([1, 2, 11].map((now) => rate.read(100, 1, now))).toEqual([100, 100, 10]);
});
