import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, readManifest } from "@fmt/build/manifest";

export const ROOT: string = join(import.meta.dirname, "../../..");

/** One of the published packages. */
export interface WorkspacePackage {
  /** Its name without the scope. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readPackages(): WorkspacePackage[] {
  return readdirSync(join(ROOT, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(ROOT, "packages", name);
      return { name, folder, manifest: readManifest(folder) };
    });
}

/** All that can be imported from a package, its own name first. */
export function entryPoints({ manifest }: WorkspacePackage): string[] {
  return Object.keys(manifest.exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => manifest.name + subpath.slice(1));
}
