import { readFileSync } from "node:fs";
import { fromMarkdown } from "@fmt/markup";
import telegramify from "telegramify-markdown";
import { race } from "../race.js";

/** Real documents of many shapes: those of some of the other contenders. */
const READMES = [
  "cli-progress",
  "cli-table3",
  "d3-format",
  "es-toolkit",
  "humanize-duration",
  "pretty-format",
  "sprintf-js",
];

function readmeOf(name: string): string {
  return readFileSync(new URL(`../../node_modules/${name}/README.md`, import.meta.url), "utf8");
}

function wordsOf(text: unknown): Set<string> {
  return new Set(String(text).match(/[A-Za-z]{4,}/g));
}

export const races = [
  race({
    name: "A README for Telegram",
    goal: 30,
    inputs: READMES.map(readmeOf),
    ours: (text) => fromMarkdown(text).render("telegram-markdown"),
    peers: { "telegramify-markdown": (text) => telegramify(text, "escape") },
    // The two lay out lists, tables and dead links in their own ways. Ours must have the peer's words.
    equivalent(ours, theirs) {
      const [found, wanted] = [wordsOf(ours), [...wordsOf(theirs)]];
      return wanted.filter((word) => found.has(word)).length >= 0.98 * wanted.length;
    },
  }),
];
