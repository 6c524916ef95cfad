// A quick look at what the build gives. `npm run check:installs` tries the packed files in real toolchains.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { COMPILED, entryFields, PACKAGE_FILES, readManifest } from "@fmt/build/manifest";
import { entryPoints, ROOT, readPackages } from "@fmt/presets/workspace";
import { describe, expect, test } from "vitest";

const packages = readPackages();

function fieldsOf({ main, types, typesVersions, exports }) {
  return { main, types, typesVersions, exports };
}

/** Runs a CommonJS program in a Node that cannot require an ES module, and returns the JSON that it prints. */
function runCommonJs(program, ...flags) {
  const args = ["--no-experimental-require-module", ...flags, "--input-type=commonjs", "--eval", program];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: "utf8" }));
}

describe.each(packages)("@fmt/$name", ({ folder, manifest }) => {
  const built = readdirSync(join(folder, "dist"), { recursive: true }).map((name) =>
    join(folder, "dist", name),
  );

  test("has the fields that `npm run fix` writes, and the files that they name", () => {
    expect(fieldsOf(manifest)).toEqual(entryFields(manifest, COMPILED.package));
    expect(manifest.files).toEqual(PACKAGE_FILES);
    const targets = JSON.stringify(fieldsOf(manifest)).match(/\.\/dist[^"]*/g);
    expect(targets.filter((target) => !existsSync(join(folder, target)))).toEqual([]);
  });

  test("maps each file of code or types to sources that it ships", () => {
    const sources = built
      .filter((file) => /\.c?[jt]s$/.test(file))
      .flatMap((file) => {
        const map = join(dirname(file), /sourceMappingURL=(\S+)\s*$/.exec(readFileSync(file, "utf8"))[1]);
        return JSON.parse(readFileSync(map, "utf8")).sources.map((source) => join(dirname(map), source));
      });
    expect(sources.filter((file) => !file.startsWith(join(folder, "src")) || !existsSync(file))).toEqual([]);
  });

  test("has CommonJS declarations that import only their own kind", () => {
    const twins = built.filter((file) => file.endsWith(".d.cts"));
    expect(twins.filter((file) => /["']\.\.?\/[^"']*\.js["']/.test(readFileSync(file, "utf8")))).toEqual([]);
  });
});

test("the root has the umbrella's version, and the fields that `npm run fix` writes", () => {
  const [root, umbrella] = [readManifest(ROOT), readManifest(join(ROOT, "packages/all"))];
  expect(fieldsOf(root)).toEqual(entryFields(umbrella, COMPILED.standalone));
  expect(root.version).toBe(umbrella.version);
});

test("`require` gives every entry point the exports that `import` does", async () => {
  const entries = packages.flatMap(entryPoints);
  const required = runCommonJs(
    `console.log(JSON.stringify(${JSON.stringify(entries)}.map((entry) => Object.keys(require(entry)).sort())))`,
  );
  const imported = await Promise.all(entries.map((entry) => import(entry)));
  expect(required).toEqual(imported.map((module) => Object.keys(module).sort()));
});

test("a stack trace from CommonJS names the source", () => {
  const stack = runCommonJs(
    'try { require("@fmt/core").format("{") } catch ({ stack }) { console.log(JSON.stringify(stack)) }',
    "--enable-source-maps",
  );
  expect(stack).toMatch(/core[\\/]src[\\/].*\.ts:\d+/);
});

test.each([
  ["core", "get-east-asian-width"],
  ["text", "entities"],
  ["file", "@exodus/bytes"],
])("@fmt/%s ships the licence of %s, which its CommonJS holds", (name, dependency) => {
  const licences = readFileSync(join(ROOT, "packages", name, "dist/cjs/THIRD-PARTY-LICENSES.txt"), "utf8");
  expect(licences).toMatch(new RegExp(`^${dependency} [\\d.]+\\n[^]*Copyright`, "m"));
});
