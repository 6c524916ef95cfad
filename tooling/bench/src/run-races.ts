// Usage: run-races.js [FILE…], where FILE is the name of a file in races/.
import { isDeepStrictEqual } from "node:util";
import { load } from "./load.js";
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

warmUp();
for (const race of await load<Race<unknown>>("races", "races", process.argv.slice(2))) {
  checkEquivalent(race);
  const [ours = 0, ...peers] = timeInTurns([race.ours, ...Object.values(race.peers)], race.inputs);
  const each = Object.keys(race.peers).map((name, index) => `${name} ${peers[index]?.toFixed(0)}`);
  const ratio = (Math.min(...peers) / ours).toFixed(2);
  console.log(`${race.name}: ${ratio}x (goal ${race.goal}); ns: ours ${ours.toFixed(0)}, ${each.join(", ")}`);
}
