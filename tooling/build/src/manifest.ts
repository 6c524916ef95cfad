import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly type?: string;
  readonly exports: Readonly<Record<string, unknown>>;
  readonly dependencies: Readonly<Record<string, string>>;
}

/** Where `tsc` puts the entry points: of a package, and of the root, which holds every package in one. */
export const COMPILED = { package: "./dist", standalone: "./dist/packages/all/src" } as const;
export const JOINED = "./dist/joined";
export const COMMONJS = "./dist/cjs";

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The subpaths that have code, each with the name of its file in `src/`: `./file/node` is `file-node`. */
export function entriesOf({ exports }: Manifest): { subpath: string; file: string }[] {
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => ({ subpath, file: subpath.slice(2).replaceAll("/", "-") || "index" }));
}

/** The fields that lead each toolchain to its files. They follow from the keys of `exports` alone. */
export function entryFields(manifest: Manifest, compiled: string): Record<string, unknown> {
  const entries = entriesOf(manifest);
  // Only bundlers know `module`. They get the files as compiled, from which they drop the most, for `require` too.
  const conditions = (file: string): object => ({
    import: {
      types: `${compiled}/${file}.d.ts`,
      module: `${compiled}/${file}.js`,
      node: `${JOINED}/${file}.js`,
      default: `${compiled}/${file}.js`,
    },
    require: {
      types: `${compiled}/${file}.d.cts`,
      module: `${compiled}/${file}.js`,
      default: `${COMMONJS}/${file}.cjs`,
    },
  });
  const subpathTypes = entries
    .filter(({ subpath }) => subpath !== ".")
    .map(({ subpath, file }) => [subpath.slice(2), [`${compiled}/${file}.d.cts`]]);
  return {
    // `moduleResolution: node10` reads these three, and not `exports`.
    main: `${COMMONJS}/index.cjs`,
    types: `${compiled}/index.d.cts`,
    typesVersions: subpathTypes.length > 0 ? { "*": Object.fromEntries(subpathTypes) } : undefined,
    exports: {
      ...Object.fromEntries(entries.map(({ subpath, file }) => [subpath, conditions(file)])),
      "./package.json": "./package.json",
    },
  };
}

/** What a package ships. Its maps point at `src`. */
export const PACKAGE_FILES: readonly string[] = ["dist", "src", "!src/**/*.test.ts", "!src/**/*.fixture.ts"];
