import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { readManifest } from "./manifest.js";

/** Rollup starts the names of its made-up modules with a NUL. */
const PACKAGE_FOLDER = /[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Whether `require` finds CommonJS under this name, as Jest and an older Node need. */
export function hasCommonJs(name: string): boolean {
  try {
    const file = createRequire(resolve("package.json")).resolve(name);
    return file.endsWith(".cjs") || (!file.endsWith(".mjs") && moduleTypeIn(dirname(file)) !== "module");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return false;
    throw error;
  }
}

function moduleTypeIn(folder: string): string | undefined {
  return existsSync(join(folder, "package.json")) ? readManifest(folder).type : moduleTypeIn(dirname(folder));
}

/** The licences of the installed packages that `files` come from, as one text. */
export function licencesOf(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const licences = [...folders].map((folder) => {
    const { name, version } = readManifest(folder);
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`Cannot bundle ${name}: it has no licence file`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return licences.sort().join(`\n${"-".repeat(80)}\n\n`);
}
