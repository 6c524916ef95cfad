import type { Piece } from "../locale/date-words.js";

type NumberField = Extract<Piece, { kind: "number" }>["field"];

/** Something that a text can say of a date. */
export type Field = NumberField | "epoch" | "offset" | "zoneName";

/** For each field of a pattern, the first step that reads it. */
export type Sources = Partial<Record<Field, number>>;

/** What a message calls each field, and the values that it can have. */
export const FIELDS: Readonly<Record<NumberField, { words: string; min: number; max: number }>> = {
  year: { words: "a year", min: 1, max: 9999 },
  century: { words: "a century", min: 0, max: 99 },
  yearOfCentury: { words: "a year", min: 0, max: 99 },
  month: { words: "a month", min: 1, max: 12 },
  day: { words: "a day", min: 1, max: 31 },
  dayOfYear: { words: "a day of the year", min: 1, max: 366 },
  weekday: { words: "a weekday", min: 0, max: 6 },
  isoWeekday: { words: "a weekday", min: 1, max: 7 },
  weekFromSunday: { words: "a week", min: 0, max: 53 },
  weekFromMonday: { words: "a week", min: 0, max: 53 },
  isoWeek: { words: "a week", min: 1, max: 53 },
  isoYear: { words: "a year", min: 1, max: 9999 },
  isoYearOfCentury: { words: "a year", min: 0, max: 99 },
  hour: { words: "an hour", min: 0, max: 23 },
  hourOfTwelve: { words: "an hour", min: 1, max: 12 },
  halfOfDay: { words: "a half of the day", min: 0, max: 1 },
  minute: { words: "a minute", min: 0, max: 59 },
  second: { words: "a second", min: 0, max: 59 },
  millisecond: { words: "a fraction of a second", min: 0, max: 999 },
  microsecond: { words: "a fraction of a second", min: 0, max: 999_999 },
};
