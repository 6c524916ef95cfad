import { casesOf, type DateWords, type Layout, type Piece, times } from "./date-words.js";

type Options = Intl.DateTimeFormatOptions;

const CLOCK: Options = { hour: "numeric", minute: "2-digit", second: "2-digit" };

/** Each field has one digit here, so that a layout shows which of them it pads. */
const SAMPLE = 981_173_106_000; // 2001-02-03T04:05:06Z

/** `Intl`'s names and layouts for a tag, in the Gregorian calendar and the digits of the other directives. */
export function intlWords(tag: string): DateWords {
  const standaloneMonths = standaloneMonthsOf(tag);
  const shortStandaloneMonths = namesOf(tag, { month: "short" }, months());
  return {
    weekdays: namesOf(tag, { weekday: "long" }, weekdays()),
    shortWeekdays: namesOf(tag, { weekday: "short" }, weekdays()),
    months: monthsInDate(tag, "long") ?? standaloneMonths,
    shortMonths: monthsInDate(tag, "short") ?? shortStandaloneMonths,
    standaloneMonths,
    shortStandaloneMonths,
    halvesOfDay: partsOf(formatOf(tag, { hour: "numeric", hourCycle: "h12" }), "dayPeriod", halvesOfDay()),
    dateAndTime: () => layoutOf(tag, { year: "numeric", month: "short", day: "numeric", ...CLOCK }),
    date: () => layoutOf(tag, { year: "numeric", month: "2-digit", day: "2-digit" }),
    time: () => intlClock(tag),
    ...casesOf(tag),
  };
}

export function intlClock(tag: string): Layout {
  return layoutOf(tag, CLOCK);
}

function hasTwelveHours(tag: string): boolean {
  return new Intl.DateTimeFormat(tag, CLOCK).resolvedOptions().hour12 === true;
}

const weekdays = (): number[] => times(7, (weekday) => Date.UTC(2001, 0, 7 + weekday));
const months = (): number[] => times(12, (month) => Date.UTC(2001, month, 3));
const halvesOfDay = (): number[] => times(2, (half) => Date.UTC(2001, 0, 1, 9 + 6 * half));

function formatOf(tag: string, options: Options): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, {
    ...options,
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  });
}

function namesOf(tag: string, options: Options, instants: readonly number[]): string[] {
  const format = formatOf(tag, options);
  return instants.map((instant) => format.format(instant));
}

function partsOf(format: Intl.DateTimeFormat, type: string, instants: readonly number[]): string[] {
  return instants.map((instant) =>
    withPlainSpaces(format.formatToParts(instant).find((part) => part.type === type)?.value ?? ""),
  );
}

/** Runtimes differ on whether a time has narrow spaces, and some put them only in its parts. */
function withPlainSpaces(text: string): string {
  return text.replaceAll("\u202f", " ");
}

function standaloneMonthsOf(tag: string): string[] {
  // Asked for a Greek month alone, `Intl` gives the genitive.
  if (/^el\b/i.test(tag))
    return partsOf(formatOf(tag, { month: "long", year: "numeric" }), "month", months());
  return namesOf(tag, { month: "long" }, months());
}

/** The months as they are beside a day, unless the language then writes a number, as Japanese does. */
function monthsInDate(tag: string, month: "long" | "short"): string[] | undefined {
  const names = partsOf(formatOf(tag, { month, day: "numeric" }), "month", months());
  return names.some(isNumeral) ? undefined : names;
}

function isNumeral(text: string): boolean {
  return /^\d*$/.test(text);
}

function layoutOf(tag: string, options: Options): Layout {
  // No directive counts hours from 0 to 11, or from 1 to 24.
  const isTwelveHour = hasTwelveHours(tag);
  const format = formatOf(tag, { ...options, hourCycle: isTwelveHour ? "h12" : "h23" });
  return format.formatToParts(SAMPLE).map(({ type, value }): string | Piece => {
    const number = (letter: string): string => (value.length === 1 ? `%-${letter}` : `%${letter}`);
    switch (type) {
      case "year":
        return value.length === 2 ? "%y" : "%-Y";
      case "month":
        if (isNumeral(value)) return number("m");
        return { kind: "name", field: "month", first: 1, names: partsOf(format, type, months()) };
      case "day":
        return number("d");
      case "hour":
        return number(isTwelveHour ? "I" : "H");
      case "minute":
        return number("M");
      case "second":
        return number("S");
      case "dayPeriod":
        return { kind: "name", field: "halfOfDay", first: 0, names: partsOf(format, type, halvesOfDay()) };
      default:
        return { kind: "text", text: withPlainSpaces(value) };
    }
  });
}
