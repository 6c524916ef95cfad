import { clearCache, memoize, once } from "@fmt/decorators";
import { memoize as toolkitMemoize } from "es-toolkit/function";
import peerMemoize from "memoize";
import { race } from "../race.js";
import { below, pick, times } from "../random.js";

const describe = (key: unknown) => `value of ${JSON.stringify(key)}`;

const KEYS = {
  "a small integer": times(100, (index) => index),
  "a number": times(200, () => below(1e6)),
  "one of four strings": ["north", "east", "south", "west"],
  "a string": times(200, () => `user-${below(1e6)}`),
  "an object": times(200, (id) => ({ id })),
};

/** All memoized functions share their code, so it is raced as it runs in a program that has put it to every use. */
function useInEveryWay(): void {
  const others: ((key: unknown, other?: unknown) => unknown)[] = [
    memoize(describe),
    memoize(describe, { maxSize: 5 }),
    memoize(describe, { ttl: { seconds: 1 } }),
    memoize(describe, { key: String }),
    once(describe),
  ];
  const owners = [undefined, {}, []];
  const keys: unknown[] = Object.values(KEYS).flat();
  for (const ours of others) {
    for (const cached of [ours, toolkitMemoize(describe), peerMemoize(describe)]) {
      for (let call = 0; call < 5000; call++)
        Reflect.apply(
          cached,
          pick(owners),
          times(1 + below(2), () => pick(keys)),
        );
    }
    clearCache(ours);
  }
}

/** Every input is a hit: the check for equivalence has filled each cache before the timing starts. */
function cacheHit(kind: string, keys: readonly unknown[]) {
  return race({
    name: `A cache hit, on ${kind}`,
    goal: 1,
    inputs: times(1000, () => pick(keys)),
    ours: memoize(describe, { maxSize: keys.length }),
    peers: { "es-toolkit": toolkitMemoize(describe), memoize: peerMemoize(describe) },
  });
}

/** Ours must also find the instance's own cache. The peers have one for all instances. */
function methodHit(kind: keyof typeof KEYS) {
  const ours = { describe: memoize(describe) };
  const toolkit = { describe: toolkitMemoize(describe) };
  const peer = { describe: peerMemoize(describe) };
  return race<unknown>({
    name: `A method's cache hit, on ${kind}`,
    goal: 1,
    inputs: times(1000, () => pick<unknown>(KEYS[kind])),
    ours: (key) => ours.describe(key),
    peers: { "es-toolkit": (key) => toolkit.describe(key), memoize: (key) => peer.describe(key) },
  });
}

useInEveryWay();

export const races = [
  ...Object.entries(KEYS).map(([kind, keys]) => cacheHit(kind, keys)),
  methodHit("a small integer"),
  methodHit("a string"),
];
