import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The compilers that users may have, by version and the name they are installed under. */
const PACKAGES = { "7": "typescript", "5.9": "typescript5" } as const;

export type Compiler = keyof typeof PACKAGES;
export const COMPILERS = Object.keys(PACKAGES) as readonly Compiler[];

/** The settings of a strict consumer: no ambient types, and every declaration file checked. */
const STRICT = "--noEmit --strict --target es2022 --module nodenext --pretty false".split(" ");

/**
 * Type-checks `files` and returns the compiler's errors, each with its explanation. `flags` come last, so they
 * override the strict defaults.
 */
export function typeErrors(
  compiler: Compiler,
  files: readonly string[],
  flags: readonly string[] = [],
): Promise<string[]> {
  const manifest = createRequire(import.meta.url).resolve(`${PACKAGES[compiler]}/package.json`);
  const isolation = compiler === "7" ? ["--ignoreConfig"] : ["--typeRoots", "./no-ambient-types"];
  const args = [join(dirname(manifest), "bin/tsc"), ...STRICT, ...isolation, ...flags, ...files];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { maxBuffer: 2 ** 26 }, (failure, output) => {
      const errors = output.split(/\n(?=\S)/).filter((error) => error.trim() !== "");
      if (failure && errors.length === 0) reject(failure);
      else resolve(errors);
    });
  });
}
