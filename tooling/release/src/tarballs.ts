import { rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, readPackages, type WorkspacePackage } from "@fmt/presets/workspace";
import { run } from "./shell.js";

const FOLDER = join(ROOT, "tarballs");

export function tarballOf({ manifest }: WorkspacePackage): string {
  return join(FOLDER, `${manifest.name.replace("@fmt/", "fmt-")}-${manifest.version}.tgz`);
}

/** Builds every package afresh, since `tsc` leaves the output of deleted files behind, and packs it. */
export function packAll(): WorkspacePackage[] {
  const packages = readPackages();
  for (const folder of [FOLDER, ...packages.map(({ folder }) => join(folder, "dist"))]) {
    rmSync(folder, { recursive: true, force: true });
  }
  run(ROOT, "pnpm", "turbo", "run", "build", "--force", "--filter", "./packages/*");
  for (const { folder } of packages) run(folder, "pnpm", "pack", "--pack-destination", FOLDER);
  return packages;
}
