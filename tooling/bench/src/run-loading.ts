// What an import costs: bytes in a bundle, and time in a new process.
import { execFileSync } from "node:child_process";
import { format } from "@fmt/core";
import { bundleSize, SIZE_BUDGETS } from "@fmt/presets/bundle-size";
import { readPackages } from "@fmt/presets/workspace";
import { printTable } from "./print-table.js";
import { median } from "./stopwatch.js";

const ROUNDS = 31;
const GOALS: Readonly<Record<string, string>> = { "@fmt/core": "1.6×", "@fmt/all": "4.5×" };

/** The environment is empty, since settings such as NODE_EXTRA_CA_CERTS slow every start and so flatter a ratio. */
function millisecondsToRun(code: string): number {
  const start = performance.now();
  execFileSync(process.execPath, ["--input-type=module", "--eval", code], {
    cwd: import.meta.dirname,
    env: {},
  });
  return performance.now() - start;
}

printTable(
  SIZE_BUDGETS.map(({ name, from, goal, budget }) => ({
    Import: name,
    "Bytes from its package": bundleSize(name, from, import.meta.dirname),
    "From the umbrella": bundleSize(name, "@fmt/all", import.meta.dirname),
    Goal: goal,
    Budget: budget,
  })),
);

const names = readPackages().map(({ manifest }) => manifest.name);
const programs = ["", ...names.map((name) => `import "${name}";`)];
const rounds = Array.from({ length: ROUNDS }, () => programs.map(millisecondsToRun));
const [empty = 0, ...times] = programs.map((_, index) =>
  median(rounds.map((round) => round[index] as number)),
);
printTable(
  names.map((name, index) => ({
    Import: name,
    Process: format("{:.0f} ms", times[index] as number),
    [format("Against an empty one, {:.0f} ms", empty)]: format("{:.2f}×", (times[index] as number) / empty),
    Goal: GOALS[name],
  })),
);
