import fc from "fast-check";
import { expect, test } from "vitest";
import { OpenStyles } from "./open-styles.js";
import { leavesNothingOpen, link, paint, styledLine } from "./terminal.fixture.js";

test("opening restores what a terminal had in force, and closing ends it", async () => {
  await fc.assert(
    fc.asyncProperty(styledLine, async (text) => {
      const { opening, closing } = new OpenStyles().read(text);
      expect(await paint(`${opening}x`)).toEqual((await paint(`${text}x`)).slice(-1));
      expect(await leavesNothingOpen(text + closing)).toBe(true);
    }),
    { numRuns: 50 },
  );
});

test("keeps only what is in force", () => {
  const styles = new OpenStyles().read("\x1b[31m\x1b[1m\x1b[32m".repeat(1000));
  expect(styles.opening).toBe("\x1b[1m\x1b[32m");
  expect(styles.read("\x1b[22;39m")).toMatchObject({ opening: "", closing: "" });
});

test("closes each style with its own code, the last first", () => {
  expect(new OpenStyles().read("\x1b[1;2;4m\x1b[38;5;9;101m").closing).toBe(
    "\x1b[49m\x1b[39m\x1b[24m\x1b[22m",
  );
});

test("reads a sequence of one code as it reads that code in a list", () => {
  const before = "\x1b[1;4;31;42m";
  for (let code = 0; code < 120; code++) {
    const { opening, closing } = new OpenStyles().read(`${before}\x1b[200;${code}m`);
    expect(new OpenStyles().read(`${before}\x1b[${code}m`)).toMatchObject({ opening, closing });
  }
});

test("a colour reset leaves a link open", () => {
  const styles = new OpenStyles().read(`\x1b[31m${link("https://a.test/;x")}\x1b[0m`);
  expect(styles).toMatchObject({ opening: link("https://a.test/;x"), closing: link("") });
});

test("ignores other escape sequences", () => {
  expect(new OpenStyles().read("\x1b[2J\x1b[>4;2m\x1b]0;title\x07").opening).toBe("");
});
