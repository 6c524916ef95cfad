import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { run, scratchFolder } from "./shell.js";

/** The start of the one command with which each package manager adds a package. */
export const INSTALLERS = {
  npm: ["npm", "install", "--prefer-offline"],
  "pnpm 10": ["npx", "--yes", "pnpm@10", "add"],
  "pnpm 12": ["npx", "--yes", "pnpm@12", "add"],
  "yarn 1": ["npx", "--yes", "yarn@1", "add"],
  bun: ["npx", "--yes", "bun", "add"],
} as const satisfies Record<string, readonly string[]>;

/** Makes a project outside the checkout, with `specs` installed and the smoke test in both module formats. */
export function newProject(
  specs: readonly string[],
  [command, ...args]: readonly string[] = INSTALLERS.npm,
): string {
  const folder = scratchFolder();
  const smoke = readFileSync(new URL("./smoke.js", import.meta.url), "utf8");
  writeFiles(folder, {
    "package.json": '{ "private": true }',
    "smoke.mjs": transformSync(smoke, { format: "esm" }).code,
    "smoke.cjs": transformSync(smoke, { format: "cjs", platform: "node" }).code,
  });
  run(folder, command as string, ...args, ...specs);
  return folder;
}

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
