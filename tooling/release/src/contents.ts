import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileLinks } from "@fmt/presets/examples";
import { unpack } from "./tarballs.js";

/** Throws unless a tarball has its licence and no tests, and all that its pages and maps point at. */
export function checkContents(tarball: string): void {
  const folder = unpack(tarball);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const faults = files.flatMap((file) => {
    if (/\.(test|fixture)\./.test(file)) return `${file} is a test`;
    return targetsOf(join(folder, file))
      .map((target) => join(folder, dirname(file), target))
      .filter((path) => relative(folder, path).startsWith("..") || !existsSync(path))
      .map((path) => `${file} points at ${relative(folder, path)}, which is not packed`);
  });
  for (const name of ["LICENSE", "README.md"]) if (!files.includes(name)) faults.push(`${name} is missing`);
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

function targetsOf(file: string): string[] {
  if (file.endsWith(".md")) return fileLinks(readFileSync(file, "utf8"));
  return file.endsWith(".map") ? JSON.parse(readFileSync(file, "utf8")).sources : [];
}
