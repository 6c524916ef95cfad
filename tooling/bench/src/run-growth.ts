// Usage: run-growth.js [FILE…], where FILE is the name of a file in growth/.
import type { GrowthCase } from "./growth-case.js";
import { load } from "./load.js";

function milliseconds(work: () => unknown): number {
  const runs = Array.from({ length: 5 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...runs);
}

for (const { name, size, prepare } of await load<GrowthCase>("growth", "cases", process.argv.slice(2))) {
  const [usual, large] = [milliseconds(prepare(size)), milliseconds(prepare(size * 10))];
  console.log(`${name}: ${usual.toFixed(2)} ms, ${large.toFixed(2)} ms, ${(large / usual).toFixed(1)}x`);
}
