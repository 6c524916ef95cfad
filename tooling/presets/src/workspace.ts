import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT: string = join(import.meta.dirname, "../../..");

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies: Readonly<Record<string, string>>;
}

/** One of the published packages. */
export interface WorkspacePackage {
  /** Its name without the scope. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function readPackages(): WorkspacePackage[] {
  return readdirSync(join(ROOT, "packages"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(ROOT, "packages", name);
      return { name, folder, manifest: readManifest(folder) };
    });
}

/** What a user may import from a package, its own name first. */
export function entryPoints({ manifest }: WorkspacePackage): string[] {
  return Object.keys(manifest.exports)
    .filter((subpath) => !["./internal", "./kit", "./package.json"].includes(subpath))
    .map((subpath) => manifest.name + subpath.slice(1));
}
