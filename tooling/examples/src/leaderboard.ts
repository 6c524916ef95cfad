// Usage: npm run leaderboard [-- LIMIT]. Prints a leaderboard as chat messages of at most LIMIT characters.
import { format } from "@fmt/core";
import { Document, tableLines } from "@fmt/document";
import { truncate } from "@fmt/text";

const USAGE = "Usage: npm run leaderboard [-- LIMIT]";
const DISCORD_LIMIT = 2000;
const NAME_WIDTH = 18;
/** Handles as a bot meets them: wide, joined, too long, and full of markup. */
const HANDLES = ["otter", "流れ星", "🦊 fox", "👩‍💻 dev", "```fence", "*star*", "a_very_long_handle_indeed"];

/** Sample scores from a fixed rule, so that every run prints the same. */
const players = Array.from({ length: 80 }, (_, index) => {
  const games = 20 + ((index * 37) % 90);
  const wins = (index * 53) % games;
  return { name: `${HANDLES[index % HANDLES.length]}${index}`, games, wins, points: wins * 310 + games * 7 };
});

const ranking = players
  .toSorted((a, b) => b.points - a.points)
  .map((player, index) => ({ ...player, rank: index + 1 }));

const board = tableLines(ranking, {
  columns: [
    { key: "rank", header: "#" },
    { key: "name", header: "Player", format: (name) => truncate(name, NAME_WIDTH) },
    { key: "points", header: "Points", format: ",d" },
    { key: "wins", header: "Won", format: (wins, { games }) => format("{:.0%}", wins / games) },
  ],
});

const message = new Document({ flavor: "discord" })
  .write(format("**Leaderboard** of {} players", players.length))
  .changeFormat({ style: "text" })
  .addPage(board);

const [limit = String(DISCORD_LIMIT), ...surplus] = process.argv.slice(2);
if (surplus.length > 0 || !/^\d+$/.test(limit)) {
  console.error(`${USAGE}, where LIMIT is a number of characters`);
  process.exit(1);
}

try {
  const pages = message.pages({ limit: Number(limit) });
  for (const [index, page] of pages.entries()) {
    console.log(format("Page {} of {}, {:,} characters\n{}\n", index + 1, pages.length, page.length, page));
  }
} catch (error) {
  if (!(error instanceof RangeError)) throw error;
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 1;
}
