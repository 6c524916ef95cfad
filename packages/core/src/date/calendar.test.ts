import { expect, test } from "vitest";
import { dayOfDate, dayOfIsoWeek, dayOfYear, isInCalendar, weekdayOf } from "./calendar.js";
import { fieldOf, momentAt } from "./moment.js";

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

test("each way to name a day of the 400-year cycle gives that day", () => {
  const days = Array.from({ length: 146_097 }, (_, index) => index - 100_000);
  const wrong = days.filter((day) => {
    const at = momentAt(day * 86_400, 0);
    const week = ["isoYear", "isoWeek", "isoWeekday"].map((field) => fieldOf(at, field));
    const found = [
      dayOfDate(at.year, at.month, at.day),
      dayOfYear(at.year, at.yearDay + 1),
      dayOfIsoWeek(...week),
    ];
    return found.some((each) => each !== day) || weekdayOf(day) !== at.weekday;
  });
  expect(wrong).toEqual([]);
});

test("a day that does not exist is NaN", () => {
  const dates = [
    dayOfDate(1900, 1, 29),
    dayOfDate(2024, 3, 31),
    dayOfDate(2024, 12, 1),
    dayOfDate(2024, -1, 1),
  ];
  const others = [dayOfYear(2023, 366), dayOfIsoWeek(2021, 53, 1), dayOfIsoWeek(2021, 0, 1)];
  expect([...dates, ...others].filter((day) => !Number.isNaN(day))).toEqual([]);
});
