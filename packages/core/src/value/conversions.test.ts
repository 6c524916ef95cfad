import { expect, test } from "vitest";
import { format } from "../format.js";

test.each([
  ["{!r}", "it's", `"it's"`],
  ["{!r}", `'"\\`, `'\\'"\\\\'`],
  ["{!r}", "\t\x1b\u00a0\u2028\ud800é", "'\\t\\x1b\\xa0\\u2028\\ud800é'"],
  ["{!a}", "é日😀", "'\\xe9\\u65e5\\U0001f600'"],
  ["{!r}", 5n, "5"],
  ["{!r}", 1e16, "1e+16"],
  ["{!r}", ["a"], '["a"]'],
  ["{!s:4}|", 1, "1   |"],
])("%s of %o is %s", (template, value, text) => {
  expect(format(template, value)).toBe(text);
});
