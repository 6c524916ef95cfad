// Usage: run-growth.js [FILE…], where FILE is the name of a file in growth/.
import { format } from "@fmt/core";
import type { GrowthCase } from "./growth-case.js";
import { load } from "./load.js";
import { bytesAllocated, collectGarbage } from "./memory.js";
import { printTable } from "./print-table.js";

const RUNS = 5;

function milliseconds(work: () => unknown): number {
  collectGarbage();
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...runs);
}

function measure({ name, size, prepare }: GrowthCase): Record<string, unknown> {
  console.error(`${name}…`);
  const [usual, large] = [prepare(size), prepare(size * 10)];
  // The large input goes first, so that both meet code that the engine has optimised.
  const [largeTime, usualTime] = [milliseconds(large), milliseconds(usual)];
  const [largeBytes, usualBytes] = [bytesAllocated(large), bytesAllocated(usual)];
  return {
    Case: name,
    Size: size,
    Time: format("{:.2f} ms, then {:.1f}×", usualTime, largeTime / usualTime),
    Allocated: format("{:iec}B, then {:.1f}×", usualBytes, largeBytes / usualBytes),
  };
}

const cases = await load<GrowthCase>("growth", "cases", process.argv.slice(2));
printTable(cases.map(measure));
