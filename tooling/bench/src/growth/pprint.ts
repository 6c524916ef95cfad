import { type PformatOptions, pformat, pprint, strobj } from "@fmt/pprint";
import type { GrowthCase } from "../growth-case.js";

const INSPECT = Symbol.for("nodejs.util.inspect.custom");
const UNLIMITED = { depth: Infinity, maxItems: Infinity, maxLength: Infinity };

function range<Item>(size: number, item: (index: number) => Item): Item[] {
  return Array.from({ length: size }, (_, index) => item(index));
}

function keyed(size: number): object {
  return Object.fromEntries(range(size, (index) => [`key${index}`, index]));
}

function nested(levels: number, wrap: (inner: unknown) => unknown): unknown {
  let value: unknown = 0;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function growth(
  name: string,
  size: number,
  build: (size: number) => unknown,
  print: (value: unknown, size: number) => string,
): GrowthCase {
  return {
    name,
    size,
    prepare(size) {
      const value = build(size);
      // Reading a character makes the engine flatten the text.
      return () => print(value, size).charCodeAt(0);
    },
  };
}

function whole(
  name: string,
  size: number,
  build: (size: number) => unknown,
  options?: PformatOptions,
): GrowthCase {
  return growth(`pformat, ${name}`, size, build, (value) => pformat(value, { ...UNLIMITED, ...options }));
}

/** The text would be vast, so the limit grows with the size. */
function limited(name: string, size: number, build: (size: number) => unknown): GrowthCase {
  return growth(`pformat, ${name}`, size, build, (value, size) => pformat(value, { maxLength: size * 10 }));
}

export const cases: GrowthCase[] = [
  whole("records", 2000, (size) => range(size, (id) => ({ id, name: `user ${id}`, tags: ["a", "b"] }))),
  whole("records that all differ", 2000, (size) => range(size, (id) => ({ [`key${id}`]: id }))),
  whole("numbers", 10_000, (size) => range(size, (index) => index / 8)),
  whole("many keys", 5000, keyed),
  whole("a sorted Map", 5000, (size) => new Map(range(size, (index) => [-index, index])), { sortKeys: true }),
  whole("a string of controls and CJK", 10_000, (size) => "\x1b日本\x9b".repeat(size)),
  whole("deep lists on one line", 100, (size) => range(20, () => nested(size, (inner) => [inner])), {
    width: Infinity,
  }),
  whole("short strings that fill lines", 10_000, (size) => range(size, String), { fill: true }),
  whole("errors with their stacks", 300, (size) => range(size, (index) => new Error(`no ${index}`)), {
    stack: true,
  }),
  whole("values with Node's hook", 2000, (size) => range(size, (id) => ({ [INSPECT]: () => ({ id }) }))),
  limited("a heavily shared graph", 10_000, () => nested(30, (inner) => [inner, inner])),
  limited("a large object shared below the depth limit", 5000, (size) => {
    const shared = keyed(size);
    return nested(32, (inner) => [inner || shared, inner || shared]);
  }),
  limited("a shared sparse array", 5000, (size) => {
    const sparse = new Array(size * 100);
    return nested(20, (inner) => [inner || sparse, inner || sparse]);
  }),
  growth(
    "pprint, an array",
    10_000,
    (size) => range(size, String),
    (value) => pprint(value),
  ),
  growth("pprint, an object", 5000, keyed, (value) => pprint(value)),
  growth("strobj, a list of records", 100, (size) => range(size, () => keyed(20)), strobj),
];
