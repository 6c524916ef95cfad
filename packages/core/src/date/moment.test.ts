import { expect, test } from "vitest";
import { isInCalendar } from "./moment.js";

const FIRST = Date.parse("0001-01-01T00:00:00Z") / 1000;
const LAST = Date.parse("9999-12-31T23:59:59Z") / 1000;

test("the calendar runs from the year 1 to the year 9999", () => {
  expect([FIRST - 1, FIRST, LAST, LAST + 1, NaN].map(isInCalendar)).toEqual([
    false,
    true,
    true,
    false,
    false,
  ]);
});
