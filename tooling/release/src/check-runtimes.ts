import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { smokeInChromium } from "./chromium.js";
import { newProject } from "./project.js";
import { check, run } from "./shell.js";
import { packAll, tarballOf } from "./tarballs.js";

/** Each runtime's npm package, its command, and the arguments that run a file. */
const RUNTIMES = [
  ["node@20", "node", []],
  ["node@24", "node", []],
  ["bun", "bun", []],
  ["deno", "deno", ["run", "--no-prompt", "--allow-read=."]],
] as const;

const SCRIPT = `
  import * as api from "@fmt/all";
  import { DiskFile } from "@fmt/all/file/node";
  import { smoke } from "./smoke.mjs";
  await smoke("all", api);
  if (JSON.parse(new DiskFile("package.json").open().read()).private !== true) throw new Error("DiskFile misread");
`;

const project = newProject(packAll().map(tarballOf));
writeFileSync(join(project, "main.mjs"), SCRIPT);

for (const [name, command, args] of RUNTIMES) {
  const runtime = (...rest: string[]): string =>
    run(project, "npx", "--yes", "--package", name, "--", command, ...rest);
  await check(name, () => {
    runtime(...args, "main.mjs");
    return runtime("--version").split("\n")[0];
  });
}
await check("Chromium, without unsafe-eval", () => smokeInChromium(project));
