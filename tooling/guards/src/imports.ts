import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript5";

/** The files of a `src` folder that are built: all but tests and fixtures. */
export function sourcesIn(src: string): string[] {
  return readdirSync(src, { recursive: true, encoding: "utf8" })
    .filter((name) => /(?<!\.test|\.fixture|\.d)\.ts$/.test(name))
    .map((name) => join(src, name));
}

/** What a source file imports, types included: files by their paths, and packages by their names. */
export function importsOf(file: string): { files: string[]; packages: string[] } {
  const names = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
  return {
    files: names
      .filter((name) => name.startsWith("."))
      .map((name) => join(dirname(file), name.replace(/\.js$/, ".ts"))),
    packages: names.filter((name) => !name.startsWith(".")),
  };
}
