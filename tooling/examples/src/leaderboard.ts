// Usage: npm run leaderboard [-- DIALECT LIMIT]. Prints a leaderboard as the messages that a bot would send.
import { format } from "@fmt/core";
import { type DialectName, mark, markup } from "@fmt/markup";

const USAGE = "Usage: npm run leaderboard [-- DIALECT LIMIT], where either may be left out";
/** For the dialects that have no limit of their own. */
const USUAL_LIMIT = 2000;
const CHATS = ["discord", "telegram", "telegram-markdown", "slack"];
/** Under this, a page would have no room for the table's header and a row. */
const MIN_LIMIT = 150;
/** Handles as a bot meets them: wide, joined, too long, and full of markup. */
const HANDLES = [
  "otter",
  "流れ星",
  "🦊 fox",
  "👩‍💻 dev",
  "```fence",
  "*star*",
  "@everyone",
  "<b>",
  "a_very_long_handle_indeed",
];

/** Sample scores from a fixed rule, so that every run prints the same. */
const players = Array.from({ length: 80 }, (_, index) => {
  const games = 20 + ((index * 37) % 90);
  const wins = (index * 53) % games;
  return { name: `${HANDLES[index % HANDLES.length]}${index}`, games, wins, points: wins * 310 + games * 7 };
});

const ranking = players
  .toSorted((a, b) => b.points - a.points)
  .map((player, index) => ({ ...player, rank: index + 1 }));

const board = mark.table(ranking, {
  columns: [
    { key: "rank", header: "#" },
    { key: "name", header: "Player", maxWidth: 18, overflow: "truncate" },
    { key: "points", header: "Points", format: ",d" },
    { header: "Won", value: ({ wins, games }) => wins / games, format: ".0%" },
  ],
});

const message = markup("**Leaderboard** of {} players\n{}", players.length, board);

function pagesFor(args: readonly string[]): string[] {
  const [dialect = "discord", limit, ...surplus] = /^\d+$/.test(args[0] ?? "") ? [undefined, ...args] : args;
  if (surplus.length > 0 || Number(limit) < MIN_LIMIT) {
    throw new RangeError(`Expected a dialect and a limit of ${MIN_LIMIT} or more, got ${args.join(" ")}`);
  }
  const usual = CHATS.includes(dialect) ? undefined : USUAL_LIMIT;
  return message.pages(dialect as DialectName, { limit: limit === undefined ? usual : Number(limit) });
}

try {
  const pages = pagesFor(process.argv.slice(2));
  for (const [index, page] of pages.entries()) {
    console.log(format("Page {} of {}, {:,} characters\n{}\n", index + 1, pages.length, page.length, page));
  }
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
}
