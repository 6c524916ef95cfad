import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest } from "@fmt/build/manifest";
import { ROOT, readPackages, type WorkspacePackage } from "@fmt/presets/workspace";
import { run, scratchFolder } from "./shell.js";

const FOLDER = join(ROOT, "tarballs");

export function tarballOf({ manifest }: WorkspacePackage): string {
  return join(FOLDER, `${manifest.name.replace("@fmt/", "fmt-")}-${manifest.version}.tgz`);
}

/** Builds every package afresh, and packs it. */
export function packAll(): WorkspacePackage[] {
  const packages = readPackages();
  rmSync(FOLDER, { recursive: true, force: true });
  run(ROOT, "pnpm", "turbo", "run", "build", "--force", "--filter", "./packages/*");
  for (const { folder } of packages) run(folder, "pnpm", "pack", "--pack-destination", FOLDER);
  return packages;
}

/** Runs `npm pack` in a folder, and returns the path of the file. */
export function npmPack(folder: string): string {
  const destination = scratchFolder();
  return join(destination, run(folder, "npm", "pack", "--silent", "--pack-destination", destination));
}

/** Unpacks a tarball, and returns its folder. */
export function unpack(tarball: string): string {
  const folder = scratchFolder();
  run(folder, "tar", "-xzf", tarball);
  return join(folder, "package");
}

/**
 * Packs the root's tarball again as @fmt/all, so that it installs under that name with no alias. The root itself
 * cannot have the name, which a workspace has.
 */
export function packStandalone(rootTarball: string): string {
  const folder = unpack(rootTarball);
  const forCheckoutOnly = {
    private: undefined,
    scripts: undefined,
    devDependencies: undefined,
    packageManager: undefined,
  };
  const manifest = { ...readManifest(folder), ...forCheckoutOnly, name: "@fmt/all" };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  const tarball = join(FOLDER, `fmt-all-standalone-${manifest.version}.tgz`);
  copyFileSync(npmPack(folder), tarball);
  return tarball;
}
