import { readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import json from "@rollup/plugin-json";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { type OutputOptions, type Plugin, rollup } from "rollup";
import { COMMONJS, entriesOf, JOINED, readManifest } from "./manifest.js";
import { hasCommonJs, licencesOf } from "./third-party.js";

interface Bundle {
  readonly output: OutputOptions & { readonly dir: string };
  /** Whether a dependency is copied in, rather than loaded from its own package. */
  readonly copiesIn: (name: string) => boolean;
}

const BUNDLES: readonly Bundle[] = [
  // A runtime spends most of an import on finding and linking modules, so it gets them joined into a few.
  {
    output: { dir: JOINED, format: "es", chunkFileNames: "shared.js" },
    // Nearly every package would load its four small files.
    copiesIn: (name) => name === "get-east-asian-width",
  },
  {
    output: {
      dir: COMMONJS,
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "shared.cjs",
      esModule: true,
      interop: "auto",
      // Plain properties, unlike getters, are quick to call and can be spied on in a test.
      externalLiveBindings: false,
    },
    copiesIn: (name) => !name.startsWith("@fmt/") && !hasCommonJs(name),
  },
];

function isOurs(file: string): boolean {
  return file.startsWith(resolve("dist"));
}

/** Carries the maps of `tsc` through. Code that is copied in gets none, as its source is not shipped. */
const sourceMaps: Plugin = {
  name: "source-maps",
  load: (file) =>
    isOurs(file) ? { code: readFileSync(file, "utf8"), map: readFileSync(`${file}.map`, "utf8") } : null,
  transform: (code, file) => (isOurs(file) ? null : { code, map: { mappings: "" } }),
};

function plugins(): Plugin[] {
  // The declarations of these two describe their CommonJS builds, where the function is under `default`.
  const [readCommonJs, readJson] = [commonjs, json] as unknown as [
    typeof commonjs.default,
    typeof json.default,
  ];
  return [
    nodeResolve({ exportConditions: ["node"] }),
    readJson(),
    readCommonJs({ exclude: "dist/**" }),
    sourceMaps,
  ];
}

/** Writes the files that runtimes load, from the entry points in the folder `compiled`. Subpaths share their code. */
export async function writeBundles(compiled: string): Promise<void> {
  const input = Object.fromEntries(
    entriesOf(readManifest(".")).map(({ file }) => [file, `${compiled}/${file}.js`]),
  );
  for (const { output, copiesIn } of BUNDLES) {
    const bundle = await rollup({
      input,
      external(name, importer) {
        if (isBuiltin(name)) return true;
        const isDependency =
          importer !== undefined && isOurs(importer) && !name.startsWith(".") && !isAbsolute(name);
        return isDependency && !copiesIn(name);
      },
      treeshake: { moduleSideEffects: (file, isExternal) => !isExternal && !isOurs(file) },
      plugins: plugins(),
      onwarn(warning) {
        if (warning.code === "UNRESOLVED_IMPORT") throw new Error(warning.message);
      },
    });
    const written = await bundle.write({
      ...output,
      // In the standalone build, these two would break into a chunk for each set of packages that use a part.
      manualChunks: (file) => /dist[\\/]packages[\\/](core|text)[\\/]/.exec(file)?.[1],
      sourcemap: true,
      sourcemapExcludeSources: true,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    });
    const files = written.output.flatMap((part) => (part.type === "chunk" ? part.moduleIds : []));
    const licences = licencesOf(files.filter((file) => !isOurs(file)));
    if (licences) writeFileSync(join(output.dir, "THIRD-PARTY-LICENSES.txt"), licences);
  }
}
