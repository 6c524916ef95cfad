import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { CUE, type Cue } from "./cues.js";
import { Emulator } from "./emulator.js";

export interface Runtime {
  readonly name: "Node" | "Bun" | "Deno";
  readonly command: readonly [program: string, ...args: string[]];
  readonly isInstalled: boolean;
}

export interface Settings {
  readonly columns?: number;
  readonly rows?: number;
  /** The stream that goes to a file. */
  readonly redirect?: "stdout" | "stderr";
}

export interface Outcome {
  /** The screen at each `look()`. */
  readonly looks: readonly string[][];
  /** The screen at the end, with a `$` where the shell's prompt would come. */
  readonly screen: readonly string[];
  /** The exit code, or the name of the signal that ended the program. */
  readonly status: number | string;
  /** What a shell needs of the terminal. All should be true. */
  readonly health: Readonly<Record<"editsLines" | "showsCursor" | "wraps" | "isPlain", boolean>>;
  readonly redirected: string;
}

const ROOT = join(import.meta.dirname, "..");

export const RUNTIMES: readonly Runtime[] = [
  runtime("Node", ["node"]),
  runtime("Bun", ["bun", "--no-install"]),
  runtime("Deno", ["deno", "run", "--no-prompt", "--allow-read", "--node-modules-dir=manual"]),
];

const PRELUDE = `
import { setTimeout as sleep } from "node:timers/promises";
import { PrintCounter, ProgressBar, ProgressGroup, track, trackAll } from "@fmt/progress";
import { look, resize, signal, type } from "${pathToFileURL(join(ROOT, "dist/cues.js"))}";
const format = "{label}={count}";
`;

function runtime(name: Runtime["name"], command: Runtime["command"]): Runtime {
  return { name, command, isInstalled: spawnSync(command[0], ["--version"]).status === 0 };
}

/** Runs `source`, with the names of the prelude, as a program on a pseudo-terminal of its own. */
export async function run({ command }: Runtime, source: string, settings: Settings = {}): Promise<Outcome> {
  const { columns = 80, rows = 24, redirect } = settings;
  const folder = mkdtempSync(join(tmpdir(), "terminal-"));
  try {
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
    writeFileSync(join(folder, "main.mjs"), PRELUDE + source);
    writeFileSync(join(folder, "redirected"), "");
    const shell = redirect ? ["sh", "-c", `exec "$@" ${redirect === "stdout" ? 1 : 2}>redirected`, "sh"] : [];
    const { stdout } = await promisify(execFile)(
      "python3",
      [join(ROOT, "python/on_pty.py"), String(columns), String(rows), ...shell, ...command, "main.mjs"],
      {
        cwd: folder,
        env: { PATH: process.env.PATH, HOME: folder, TERM: "xterm-256color" },
        maxBuffer: 2 ** 28,
      },
    );
    const { output, status, editsLines } = JSON.parse(stdout);
    const emulator = new Emulator(columns, rows);
    const looks = await replay(Buffer.from(output, "base64"), emulator);
    const health = { editsLines, ...(await emulator.prompt()) };
    const redirected = readFileSync(join(folder, "redirected"), "utf8");
    return { looks, screen: emulator.lines(), status, health, redirected };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Feeds the output to the emulator, and gives the screen at each `look()`. */
async function replay(output: Buffer, emulator: Emulator): Promise<string[][]> {
  const looks: string[][] = [];
  // Latin-1 keeps each byte as it is, so that the emulator meets any broken character for itself.
  for (const [index, part] of output.toString("latin1").split(CUE).entries()) {
    const cue: Cue | undefined = index % 2 ? JSON.parse(part) : undefined;
    if (!cue) await emulator.write(Buffer.from(part, "latin1"));
    else if (cue.action === "look") looks.push(emulator.lines());
    else if (cue.action === "resize") emulator.resize(cue.columns, cue.rows);
  }
  return looks;
}
