import { inspect, isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import { pformat } from "@fmt/pprint";
import { format as prettyFormat } from "pretty-format";
import { race } from "../race.js";
import { below, pick, random, times } from "../random.js";

const NAMES = [
  "Ada Lovelace",
  "Grace Hopper",
  "Alan Turing",
  "Kurt Gödel",
  "Edsger Dijkstra",
  "Frances Allen",
];
const CITIES = ["London", "New York", "Zürich", "Rotterdam", "東京", "Cape Town"];
const TAGS = ["admin", "beta", "billing", "owner", "read-only", "trial"];

function record(id: number): object {
  return {
    id,
    name: pick(NAMES),
    email: `user${below(100_000)}@example.com`,
    active: random() < 0.7,
    balance: below(1_000_000) / 100,
    manager: random() < 0.3 ? null : below(200),
    tags: times(below(4), () => pick(TAGS)),
    address: { city: pick(CITIES), zip: String(10_000 + below(90_000)), floor: below(20) },
    orders: times(below(3), () => ({ sku: `SKU-${below(10_000)}`, quantity: 1 + below(9) })),
  };
}

/** Each contender lays the data out in its own way, so outputs are compared by what they evaluate to. */
const evaluate = (source: unknown): unknown => runInThisContext(`(${source})`);

const INSPECT_ALL = { depth: null, maxArrayLength: null };
const UNSORTED_LITERALS = { printBasicPrototype: false, compareKeys: null };

export const races = [
  race({
    name: "200 nested records",
    goal: 3,
    inputs: times(4, () => times(200, record)),
    ours: (records) => pformat(records),
    peers: {
      "util.inspect": (records) => inspect(records, INSPECT_ALL),
      "pretty-format": (records) => prettyFormat(records, UNSORTED_LITERALS),
    },
    equivalent: (ours, theirs, _, records) =>
      isDeepStrictEqual(evaluate(ours), records) && isDeepStrictEqual(evaluate(theirs), records),
  }),
];
