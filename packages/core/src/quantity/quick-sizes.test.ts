import fc from "fast-check";
import { expect, test } from "vitest";
import { formatBytes } from "./format-bytes.js";
import { quickBytes, quickSiPrefix } from "./quick-sizes.js";
import { siPrefix } from "./si-prefix.js";

/** Counts of every length, many of them on or next to a tie or a step. */
const counts = fc
  .tuple(
    fc.oneof(fc.nat(120_000), fc.constantFrom(1, 11, 9995, 109_995)),
    fc.nat(12),
    fc.integer({ min: -1, max: 1 }),
  )
  .map(([digits, zeros, nudge]) => digits * 10 ** zeros + nudge);

// A bigint takes the general path.
test.each([
  ["siPrefix", quickSiPrefix, (count) => siPrefix(BigInt(count))],
  ["formatBytes", quickBytes, (count) => formatBytes(BigInt(count))],
])("the quick %s equals the general one", (_, quick, general) => {
  expect(quick(1337)).toBe(general(1337));
  fc.assert(
    fc.property(counts, (count) => [undefined, general(count)].includes(quick(count))),
    { numRuns: 20_000 },
  );
});
