import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { displayWidth } from "@fmt/core";
import { expect, test } from "vitest";

function run(...args) {
  const program = join(import.meta.dirname, "../dist/leaderboard.js");
  return spawnSync(process.execPath, [program, ...args], { encoding: "utf8" });
}

test.each([
  [2000, []],
  [300, ["300"]],
])("pages of %i characters hold every rank, aligned, in one code block each", (limit, args) => {
  const [, ...pages] = run(...args).stdout.split(/^Page \d+ of .*\n/m);
  expect(pages.length).toBeGreaterThan(1);
  const lines = pages.flatMap((page) => {
    expect(page.trimEnd().length).toBeLessThanOrEqual(limit);
    const [, code, ...rest] = page.split("```");
    expect(rest).toEqual(["\n\n"]);
    return code.split("\n").slice(1, -1);
  });
  const ranks = lines.slice(2).map((line) => Number.parseInt(line, 10));
  expect(ranks).toEqual(Array.from({ length: 80 }, (_, index) => index + 1));
  expect(new Set(lines.map(displayWidth)).size).toBe(1);
});

test.each(["many", "5", "300 4"])("the limit %s is an error, with the usage", (args) => {
  expect(run(...args.split(" "))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Usage"),
  });
});
