// Usage: main.js [KIND…] [--count N] [--seed N] [--write-samples]
// The environment variable PYTHON names the interpreter. Default: python3.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { KIND_NAMES, type Kind, loadKind, samplePath } from "./kind.js";

const PYTHON = process.env.PYTHON || "python3";
const GENERATOR = fileURLToPath(new URL("../python/cpython_cases.py", import.meta.url));
const MISMATCHES_SHOWN = 10;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string" },
    seed: { type: "string", default: "1" },
    "write-samples": { type: "boolean" },
  },
});

async function* generate(name: string, count: number): AsyncGenerator<string> {
  const args = ["-B", GENERATOR, name, String(count), options.seed];
  const python = spawn(PYTHON, args, { stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(python, "close");
  yield* createInterface({ input: python.stdout });
  const [status] = await closed;
  if (status !== 0) throw new Error(`The generator failed with status ${status}`);
}

async function compare(name: string, kind: Kind<unknown>): Promise<void> {
  let total = 0;
  let mismatches = 0;
  for await (const line of generate(name, Number(options.count ?? kind.count))) {
    total++;
    const { expected, actual } = kind.compare(JSON.parse(line));
    if (isDeepStrictEqual(actual, expected)) continue;
    if (++mismatches <= MISMATCHES_SHOWN) console.log(`${line}\n  ours: ${JSON.stringify(actual)}`);
    process.exitCode = 1;
  }
  console.log(`${name}: ${total - mismatches} of ${total} agree with CPython`);
}

async function writeSample(name: string, kind: Kind<unknown>): Promise<void> {
  let text = "";
  for await (const line of generate(name, kind.sampleCount)) text += `${line}\n`;
  await writeFile(samplePath(name), text);
}

const version = execFileSync(PYTHON, ["-c", "import platform; print(platform.python_version())"], {
  encoding: "utf8",
}).trim();
console.log(`CPython ${version}`);

for (const name of positionals.length > 0 ? positionals : KIND_NAMES) {
  const kind = await loadKind(name);
  const isTooOld = version.localeCompare(kind.python ?? "3.11", "en", { numeric: true }) < 0;
  if (isTooOld) console.log(`${name}: skipped; set PYTHON to a CPython of ${kind.python ?? "3.11"} or later`);
  else await (options["write-samples"] ? writeSample : compare)(name, kind);
}
