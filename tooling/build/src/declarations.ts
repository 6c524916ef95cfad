import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const RELATIVE_IMPORT = /(?<=(?:from |import\(|import )["']\.[^"'\n]*)\.js(?=["'])/g;
const OWN_MAP = /\.d\.ts(?=\.map\s*$)/;

/** Gives each declaration file in `dist` a CommonJS twin, with its map. TypeScript tells the two by their endings. */
export function writeCommonJsDeclarations(): void {
  for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const [path, twin] = [join("dist", name), join("dist", name.replace(/ts$/, "cts"))];
    writeFileSync(
      twin,
      readFileSync(path, "utf8").replace(RELATIVE_IMPORT, ".cjs").replace(OWN_MAP, ".d.cts"),
    );
    const map = JSON.parse(readFileSync(`${path}.map`, "utf8"));
    writeFileSync(`${twin}.map`, JSON.stringify({ ...map, file: map.file.replace(/ts$/, "cts") }));
  }
}
