// A runtime spends most of an import on finding and linking modules, so the `node` export of a package is its
// compiled files joined into a few. Bundlers for the browser get the files as they are.
import { readFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(exports).filter(({ node }) => node);

export default {
  input: Object.fromEntries(entries.map((entry) => [basename(entry.node, ".js"), entry.default])),
  external: (name) => !name.startsWith(".") && !isAbsolute(name),
  treeshake: { moduleSideEffects: false },
  output: {
    dir: "dist/joined",
    chunkFileNames: "shared.js",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  },
};
