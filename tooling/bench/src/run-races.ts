// Usage: run-races.js [FILE…], where FILE is the name of a file in races/.
import { isDeepStrictEqual } from "node:util";
import { format } from "@fmt/core";
import { load } from "./load.js";
import { printTable } from "./print-table.js";
import type { Race } from "./race.js";
import { timeInTurns } from "./stopwatch.js";
import { warmUp } from "./warm-up.js";

function checkEquivalent({ name, inputs, ours, peers, equivalent }: Race<unknown>): void {
  for (const [peer, contender] of Object.entries(peers)) {
    for (const input of inputs) {
      const [mine, theirs] = [ours(input), contender(input)];
      if (equivalent ? equivalent(mine, theirs, peer, input) : isDeepStrictEqual(mine, theirs)) continue;
      throw new Error(`${name}: we give ${JSON.stringify(mine)}, ${peer} gives ${JSON.stringify(theirs)}`);
    }
  }
}

async function run(race: Race<unknown>): Promise<Record<string, unknown>> {
  console.error(`${race.name}…`);
  checkEquivalent(race);
  const [ours = 0, ...peers] = await timeInTurns([race.ours, ...Object.values(race.peers)], race.inputs);
  const ratio = Math.min(...peers) / ours;
  const verdict = ratio < 1 ? ", lost" : ratio < (race.goal ?? 0) ? ", short of the goal" : "";
  return {
    Work: race.name,
    Ours: nanoseconds(ours),
    Peers: Object.keys(race.peers)
      .map((name, index) => `${name} ${nanoseconds(peers[index] as number)}`)
      .join(", "),
    Ratio: format("{:.2f}×{}", ratio, verdict),
    Goal: race.goal && `${race.goal}×`,
  };
}

function nanoseconds(count: number): string {
  return format("{:(1)si}s", count / 1e9).replace(/(?=[a-zμ]+$)/, " ");
}

const races = await load<Race<unknown>>("races", "races", process.argv.slice(2));
warmUp();
const rows = [];
for (const race of races) rows.push(await run(race));
printTable(rows);
