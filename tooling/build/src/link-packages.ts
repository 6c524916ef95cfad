import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const PACKAGE_IMPORT = /(?<=from |import\()"@fmt\/(\w+)(?:\/(\w+))?"/g;

/** Packages that are compiled into one folder cannot find each other by name, so this gives them relative paths. */
export function linkPackages(folder: string): void {
  for (const entry of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!/\.(js|d\.ts)$/.test(entry)) continue;
    const file = entry.replaceAll("\\", "/");
    const path = `${folder}/${file}`;
    const linked = readFileSync(path, "utf8").replace(
      PACKAGE_IMPORT,
      (_, name: string, subpath = "index") =>
        `"${posix.relative(posix.dirname(file), `${name}/src/${subpath}.js`)}"`,
    );
    writeFileSync(path, linked);
  }
}
