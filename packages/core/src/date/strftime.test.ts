import { TZDate } from "@date-fns/tz";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError } from "../input/format-error.js";
import { momentOf } from "./date-spec.js";
import { C_DIRECTIVES } from "./directives.js";
import { compileStrftime, plainField } from "./strftime.js";

function write(pattern, clock = "2005-03-04T17:06:07", offset = -12_600) {
  const moment = momentOf(new TZDate(Date.parse(`${clock}Z`), "UTC"));
  const zoned = { ...moment, epoch: moment.epoch - offset, offset, microsecond: 1200, zoneName: () => "Nst" };
  return compileStrftime(pattern, C_DIRECTIVES, plainField)(zoned);
}

test.each([
  ["%a %A %b %B %h", "Fri Friday Mar March Mar"],
  ["%c", "Fri Mar  4 17:06:07 2005"],
  ["%C %y %Y %g %G", "20 05 2005 05 2005"],
  ["%d %e %j %m %u %w", "04  4 063 03 5 5"],
  ["%D %F %x", "03/04/05 2005-03-04 03/04/05"],
  ["%H %I %k %l %M %S %f %p %P", "17 05 17  5 06 07 001200 PM pm"],
  ["%r %R %T %X", "05:06:07 PM 17:06 17:06:07 17:06:07"],
  ["%U %V %W", "09 09 09"],
  ["%s %z %:z %Z", "1109968567 -0330 -03:30 Nst"],
  ["%n%t%%d 日本 🙂", "\n\t%d 日本 🙂"],
  ["%-d %_d %0e %-j %_j", "4  4 04 63  63"],
  ["%-0d %0-d %^_d", "04 4  4"],
  ["at %^a %^B %^Z %^P %^c", "at FRI MARCH NST pm FRI MAR  4 17:06:07 2005"],
  ["%-D %_T %-f %-z", "03/04/05 17:06:07 001200 -0330"],
  ["", ""],
])("%j is written as %j", (pattern, text) => {
  expect(write(pattern)).toBe(text);
});

test("a year below 1000 is padded, unless a flag or %c says otherwise", () => {
  expect(write("%Y|%G|%F|%C|%-Y|%_Y|%c", "0005-03-04T00:00:00")).toBe(
    "0005|0005|0005-03-04|00|5|   5|Fri Mar  4 00:00:00 5",
  );
});

test.each([
  ["2018-12-31", "2019-01 52 53"],
  ["2021-01-03", "2020-53 01 00"],
  ["0001-01-01", "0001-01 00 01"],
  ["9999-12-31", "9999-52 52 52"],
])("%s is in the weeks %s", (date, weeks) => {
  expect(write("%G-%V %U %W", `${date}T00:00:00`)).toBe(weeks);
});

test("midnight and noon are both twelve", () => {
  expect(["00", "12"].map((hour) => write("%I %p", `2024-01-01T${hour}:00:00`))).toEqual(["12 AM", "12 PM"]);
});

test("an offset keeps its seconds, and its sign when under an hour", () => {
  expect(write("%z %:z", undefined, -2670)).toBe("-004430 -00:44:30");
});

test.each(["%Q", "%", "%-", "%:Y", "%5d", "%Ey", "%🙂", "%\n"])("%j is an error that points at it", (bad) => {
  expect(() => write(`%Y ${bad}`)).toThrow(
    expect.objectContaining({
      name: "FormatError",
      code: "INVALID_SPEC",
      position: 3,
      template: `%Y ${bad}`,
    }),
  );
});

test("any pattern gives text or a FormatError", () => {
  const pattern = fc.string({ unit: fc.constantFrom(..."%%%-_0^:zZcYQ \ud83d") });
  fc.assert(
    fc.property(pattern, (text) => {
      try {
        return typeof write(text) === "string";
      } catch (error) {
        return error instanceof FormatError;
      }
    }),
  );
});
