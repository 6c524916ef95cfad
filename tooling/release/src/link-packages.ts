// From a Git URL npm installs only the root package, so its `prepare` script compiles every package into one
// folder. There the packages cannot find each other by name, and this points their imports at relative paths.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";

const FOLDER = "dist/packages";
const PACKAGE_IMPORT = /(?<=from |import\()"@fmt\/(\w+)(?:\/(\w+))?"/g;

for (const entry of readdirSync(FOLDER, { recursive: true, encoding: "utf8" })) {
  if (!/\.(js|d\.ts)$/.test(entry)) continue;
  const file = entry.replaceAll("\\", "/");
  const path = `${FOLDER}/${file}`;
  const linked = readFileSync(path, "utf8").replace(
    PACKAGE_IMPORT,
    (_, name: string, subpath = "index") =>
      `"${posix.relative(posix.dirname(file), `${name}/src/${subpath}.js`)}"`,
  );
  writeFileSync(path, linked);
}
