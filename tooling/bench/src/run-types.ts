// Usage: run-types.js. Times what 1,000 distinct calls add to a type check, on each supported compiler.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILERS, type Compiler, typeErrors } from "@fmt/presets/type-check";
import { below, pick, times } from "./random.js";
import { median } from "./stopwatch.js";

const CALLS = 1000;
const ROUNDS = 5;

const align = (): string => pick(["", "<", ">", "^", "*>"]);
const width = (): number => 1 + below(40);
const float = (): string => `${align()}${width()}${pick(["", ","])}.${below(7)}${pick(["f", "e", "%"])}`;

/** Each call has a template of its own, with two or three fields. */
const SHAPES: readonly ((id: number) => string)[] = [
  (id) => `format("Row ${id}: {:${align()}${width()}} {:${width()}d} {:${float()}}", "tea", ${id}, 1.5)`,
  (id) => `format("{name${id}} owes {sum${id}:${float()}}", { name${id}: "Ada", sum${id}: ${id} })`,
  (id) => `format("{0.user.name!r} has {0.items[${below(9)}]:{1}d} (${id})", order, ${width()})`,
  (id) => `compile("${id}. {user.name:${align()}${width()}} on {placed:%d %b %Y}")(order)`,
  (id) => `sprintf("Job ${id}: %-${width()}s %${width()}.${below(7)}f %#x", "build", 2.5, ${id})`,
];

const calls = [
  "declare const order: { user: { name: string }; items: number[]; placed: Date };",
  ...times(CALLS, (id) => `${pick(SHAPES)(id)};`),
].join("\n");

const CHECKED = `import { compile, format, sprintf } from "@fmt/core";\n${calls}`;
const UNCHECKED = `export declare function format(template: string, ...args: unknown[]): string;
declare const sprintf: typeof format;
declare function compile(template: string): (...args: unknown[]) => string;\n${calls}`;

async function secondsToCheck(compiler: Compiler, source: string): Promise<number> {
  const file = join(import.meta.dirname, "generated-calls.ts");
  writeFileSync(file, source);
  const start = performance.now();
  const errors = await typeErrors(compiler, [file], ["--lib", "es2022", "--skipLibCheck"]);
  const seconds = (performance.now() - start) / 1000;
  rmSync(file);
  if (errors.length > 0) throw new Error(`The calls do not compile:\n${errors.join("\n")}`);
  return seconds;
}

for (const compiler of COMPILERS) {
  const checked: number[] = [];
  const unchecked: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    checked.push(await secondsToCheck(compiler, CHECKED));
    unchecked.push(await secondsToCheck(compiler, UNCHECKED));
  }
  const [total, base] = [median(checked), median(unchecked)];
  const added = `${CALLS} calls add ${(total - base).toFixed(2)} s (goal under 2)`;
  console.log(
    `TypeScript ${compiler}: ${added}; checked ${total.toFixed(2)} s, unchecked ${base.toFixed(2)} s`,
  );
}
