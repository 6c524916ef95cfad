import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const MAX_LINES_SHOWN = 20;
const SCRATCH = mkdtempSync(join(tmpdir(), "fmt-user-"));
process.once("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Runs a command and returns what it printed. A failure throws, with all its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // `npm run` hands its own settings down in these, and they would tie a nested npm to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|user_agent|loglevel))/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

/** Makes an empty folder outside the checkout, which goes when the process ends. */
export function scratchFolder(): string {
  return mkdtempSync(join(SCRATCH, "project-"));
}

/**
 * Prints how a check went. A failure does not stop later checks, but fails the process. Given words as arguments, the
 * process runs only the checks that have one in their names.
 */
export async function check(name: string, attempt: () => unknown): Promise<void> {
  const words = process.argv.slice(2);
  if (words.length > 0 && !words.some((word) => name.includes(word))) return;
  try {
    const note = await attempt();
    console.log(`ok      ${name}${typeof note === "string" ? `: ${note}` : ""}`);
  } catch (error) {
    const lines = String(error instanceof Error ? error.message : error).split("\n");
    console.log([`FAILED  ${name}`, ...lines.slice(0, MAX_LINES_SHOWN)].join("\n"));
    process.exitCode = 1;
  }
}
