import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { displayWidth } from "@fmt/core";
import { expect, test } from "vitest";

function run(...args) {
  const program = join(import.meta.dirname, "../dist/leaderboard.js");
  return spawnSync(process.execPath, [program, ...args], { encoding: "utf8" });
}

function pagesOf(args) {
  const [, ...pages] = run(...args).stdout.split(/^Page \d+ of .*\n/m);
  return pages.map((page) => page.trimEnd());
}

const RANKS = Array.from({ length: 80 }, (_, index) => index + 1);

test.each([
  [2000, []],
  [300, ["300"]],
  [500, ["discord", "500"]],
])(
  "pages of %i characters hold every rank, aligned under a header, in one code block each",
  (limit, args) => {
    const pages = pagesOf(args);
    expect(pages.length).toBeGreaterThan(1);
    const lines = pages.flatMap((page) => {
      expect(page.length).toBeLessThanOrEqual(limit);
      expect(page).not.toContain("@everyone");
      const [, code, ...rest] = page.split("```");
      expect(rest).toEqual([""]);
      const [header, , ...rows] = code.split("\n").slice(1, -1);
      expect(header).toMatch(/^ # {2}Player +Points +Won$/);
      return rows;
    });
    expect(lines.map((line) => Number.parseInt(line, 10))).toEqual(RANKS);
    expect(new Set(lines.map(displayWidth)).size).toBe(1);
  },
);

test.each([
  ["telegram", "<b>Leaderboard</b>", /^ ?(\d+) {2}/gm],
  ["slack", "*Leaderboard*", /^ ?(\d+) {2}/gm],
  ["html", "<p><strong>Leaderboard</strong>", /<tr><td align="right">(\d+)/g],
])("%s gets every rank in its own markup", (dialect, start, rank) => {
  const text = pagesOf([dialect]).join("\n");
  expect(text.slice(0, start.length)).toBe(start);
  expect(Array.from(text.matchAll(rank), (match) => Number(match[1]))).toEqual(RANKS);
});

test.each(["many", "5", "300 4", "slack many"])("the arguments %s are an error, with the usage", (args) => {
  expect(run(...args.split(" "))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("Usage"),
  });
});
