import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Compiler, typeErrors } from "@fmt/presets/type-check";

const CLAIM = /\/\/ error: (.*)/;

/** Our declarations are still checked, but not the compiler's own, which would take most of the time. */
export const SMALL_LIB: readonly string[] = ["--lib", "es2022", "--skipDefaultLibCheck"];

/**
 * Compiles `files`, in which a line that ends in `// error: words` must get an error with those words and any
 * other line none. Returns what went otherwise.
 */
export async function brokenClaims(
  compiler: Compiler,
  files: readonly string[],
  flags: readonly string[] = [],
): Promise<string[]> {
  const unclaimed = new Set(await typeErrors(compiler, files, [...SMALL_LIB, ...flags]));
  const unmet = files.flatMap((file) =>
    readFileSync(file, "utf8")
      .split("\n")
      .flatMap((line, index) => {
        const words = CLAIM.exec(line)?.[1];
        if (words === undefined) return [];
        const place = `${basename(file)}(${index + 1},`;
        const error = [...unclaimed].find((each) => each.includes(place) && each.includes(words));
        return error && unclaimed.delete(error) ? [] : [`${place} lacks its error: ${line}`];
      }),
  );
  return [...unmet, ...unclaimed];
}

/** Writes `sources` where they can import @fmt/core, for as long as `use` takes. */
export async function withFiles<Result>(
  sources: readonly string[],
  use: (...files: string[]) => Promise<Result>,
): Promise<Result> {
  const parent = join(import.meta.dirname, "../dist");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "calls-"));
  try {
    const files = sources.map((source, index) => {
      const file = join(folder, `calls-${index}.ts`);
      writeFileSync(file, source);
      return file;
    });
    return await use(...files);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
