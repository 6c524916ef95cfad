import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SCRATCH = mkdtempSync(join(tmpdir(), "fmt-user-"));
process.once("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Runs a command and returns what it printed. A failure throws, with all its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  // `npm run` hands its own settings down in these, and they would tie a nested npm to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

/** Makes a project outside the checkout, with `specs` installed by npm and a copy of the smoke test. */
export function newProject(specs: readonly string[]): string {
  const folder = mkdtempSync(join(SCRATCH, "project-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  copyFileSync(new URL("./smoke.js", import.meta.url), join(folder, "smoke.js"));
  run(folder, "npm", "install", "--prefer-offline", ...specs);
  return folder;
}

/** Prints how a check went. A failure does not stop later checks, but fails the process. */
export async function check(name: string, attempt: () => unknown): Promise<void> {
  try {
    const note = await attempt();
    console.log(`ok      ${name}${typeof note === "string" ? `: ${note}` : ""}`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
