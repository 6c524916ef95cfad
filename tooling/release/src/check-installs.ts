import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { entryPoints, ROOT, type WorkspacePackage } from "@fmt/presets/workspace";
import { check, newProject, run } from "./shell.js";
import { packAll, tarballOf } from "./tarballs.js";

const packages = packAll();

/** A package and the packages of ours that it needs. No registry has them, so npm must be given each. */
function withDependencies(root: WorkspacePackage): WorkspacePackage[] {
  const direct = packages.filter(({ manifest }) => manifest.name in root.manifest.dependencies);
  return [...new Set([root, ...direct.flatMap(withDependencies)])];
}

/** Imports, requires and type-checks every entry point in a project that has only `specs` installed. */
async function useInstalled(item: WorkspacePackage, specs: readonly string[]): Promise<void> {
  const project = newProject(specs);
  const entries = entryPoints(item);
  for (const [file, load] of [
    ["main.mjs", "await import"],
    ["main.cjs", "require"],
  ] as const) {
    const loads = entries.map((entry) => `${load}("${entry}")`);
    const script = `const [api] = [${loads}]; import("./smoke.js").then(({ smoke }) => smoke("${item.name}", api));`;
    writeFileSync(join(project, file), script);
    run(project, process.execPath, file);
  }

  const consumer = join(project, "consumer.ts");
  const lines = entries.map((entry, index) => `export * as entry${index} from "${entry}";`);
  if (item.name === "core" || item.name === "all") {
    lines.push(`import { format } from "${entries[0]}";`, "// @ts-expect-error", 'format("{:d}", "1");');
  }
  writeFileSync(consumer, lines.join("\n"));
  for (const compiler of COMPILERS) {
    for (const flags of [
      ["--lib", "es2022"],
      ["--module", "preserve"],
    ]) {
      const errors = await typeErrors(compiler, [consumer], flags);
      if (errors.length > 0)
        throw new Error(`TypeScript ${compiler} ${flags.join(" ")}:\n${errors.join("\n")}`);
    }
  }
}

for (const item of packages) {
  const { name } = item.manifest;
  await check(`${name} passes publint and arethetypeswrong`, () => {
    run(import.meta.dirname, "pnpm", "exec", "publint", "--strict", tarballOf(item));
    run(import.meta.dirname, "pnpm", "exec", "attw", "--profile", "esm-only", tarballOf(item));
  });
  await check(`${name} works from tarballs`, () => useInstalled(item, withDependencies(item).map(tarballOf)));
  if (item.name !== "all") continue;
  await check(`${name} works from the last commit's Git URL`, () =>
    useInstalled(item, [`${name}@git+${pathToFileURL(ROOT)}`]),
  );
}
