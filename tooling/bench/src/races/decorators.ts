import { memoize } from "@fmt/decorators";
import { memoize as toolkitMemoize } from "es-toolkit/function";
import peerMemoize from "memoize";
import { race } from "../race.js";
import { below, pick, times } from "../random.js";

/** Every input is a hit: the check for equivalence has filled each cache before the timing starts. */
function cacheHit<Key>(name: string, keys: readonly Key[]) {
  const describe = (key: Key) => `value of ${JSON.stringify(key)}`;
  return race({
    name,
    goal: 1,
    inputs: times(1000, () => pick(keys)),
    ours: memoize(describe),
    peers: { "es-toolkit": toolkitMemoize(describe), memoize: peerMemoize(describe) },
  });
}

export const races = [
  cacheHit(
    "A cache hit, on a number",
    times(200, () => below(1e6)),
  ),
  cacheHit(
    "A cache hit, on a string",
    times(200, () => `user-${below(1e6)}`),
  ),
  cacheHit(
    "A cache hit, on an object",
    times(200, (id) => ({ id })),
  ),
];
