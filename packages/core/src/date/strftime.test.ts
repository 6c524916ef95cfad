import fc from "fast-check";
import { expect, test } from "vitest";
import { FormatError } from "../input/format-error.js";
import { DIRECTIVES } from "./directives.js";
import { compileStrftime } from "./strftime.js";

function write(pattern, clock = "2005-03-04T17:06:07", offset = -12_600) {
  const epoch = Date.parse(`${clock}Z`) / 1000 - offset;
  return compileStrftime(pattern)({ epoch, offset, microsecond: 1200, zone: { nameAt: () => "Nst" } });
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
  ["%L %3f %-L %_3f %OB %^Ob", "001 001 001 001 March MAR"],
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

test.each(["%Q", "%", "%-", "%:Y", "%5d", "%Ey", "%Od", "%4f", "%🙂", "%\n"])(
  "%j is an error that points at it",
  (bad) => {
    expect(() => write(`%Y ${bad}`)).toThrow(
      expect.objectContaining({
        name: "FormatError",
        code: "INVALID_SPEC",
        position: 3,
        template: `%Y ${bad}`,
      }),
    );
  },
);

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

test("a pattern of any length is its parts, each written alone", () => {
  const directive = fc
    .tuple(fc.constantFrom("", "-", "_", "0", "^"), fc.constantFrom(...Object.keys(DIRECTIVES)))
    .map(([flag, letter]) => `%${flag}${letter}`);
  const literal = fc.tuple(fc.constantFrom("x", "日", "🙂"), fc.nat(300));
  fc.assert(
    fc.property(fc.array(fc.tuple(literal, directive), { maxLength: 40 }), (parts) => {
      const joined = (show) => parts.map(([[text, count], part]) => text.repeat(count) + show(part)).join("");
      expect(write(joined((part) => part))).toBe(joined((part) => write(part)));
    }),
  );
});

test("a zone's name may write a date of its own", () => {
  const time = { epoch: 0, offset: 0, microsecond: 0, zone: { nameAt: () => write("%T") } };
  expect(compileStrftime("%F %Z %F")(time)).toBe("1970-01-01 17:06:07 1970-01-01");
});
