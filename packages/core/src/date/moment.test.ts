import fc from "fast-check";
import { expect, test } from "vitest";
import { momentAt } from "./moment.js";

const FIRST = Date.parse("0001-01-01T00:00:00Z") / 1000;
const LAST = Date.parse("9999-12-31T23:59:59Z") / 1000;

function ours(epoch, offset = 0) {
  const { year, month, day, yearDay, weekday, hour, minute, second } = momentAt(epoch + offset, 0);
  return [year, month, day, yearDay, weekday, hour, minute, second].join();
}

function theirs(clock) {
  const date = new Date(clock * 1000);
  const yearDay = Math.floor((date - new Date(0).setUTCFullYear(date.getUTCFullYear())) / 86_400_000);
  const time = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  return [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDate(),
    yearDay,
    date.getUTCDay(),
    time,
  ].join();
}

test("every day of the calendar's 400-year cycle has the fields that Date gives it", () => {
  const days = Array.from({ length: 146_097 + 1 }, (_, day) => FIRST + day * 86_400);
  expect(days.filter((epoch) => ours(epoch) !== theirs(epoch))).toEqual([]);
});

test("any second at any offset has the fields that Date gives its clock", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: FIRST, max: LAST }),
      fc.integer({ min: -86_399, max: 86_399 }),
      (clock, offset) => {
        expect(ours(clock - offset, offset)).toBe(theirs(clock));
      },
    ),
    { numRuns: 2000 },
  );
});
