import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, readManifest, readPackages } from "@fmt/presets/workspace";
import ts from "typescript5";
import { describe, expect, test } from "vitest";

const packages = readPackages();

function importsOf(file) {
  return ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
}

/** What a source file imports from outside its package, directly or through the files that it imports. */
function outsideImports(entry) {
  const files = new Set([entry]);
  const outside = new Set();
  for (const file of files) {
    for (const name of importsOf(file)) {
      if (name.startsWith(".")) files.add(join(dirname(file), name.replace(/\.js$/, ".ts")));
      else outside.add(name);
    }
  }
  return { files: [...files], outside: [...outside] };
}

function reachableFrom(manifest) {
  const names = new Set(Object.keys(manifest.dependencies));
  for (const name of names) {
    const dependencies = packages.find((item) => item.manifest.name === name)?.manifest.dependencies ?? {};
    for (const next of Object.keys(dependencies)) names.add(next);
  }
  return [...names];
}

describe.each(packages)("@fmt/$name", ({ folder, manifest }) => {
  const entries = Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([subpath, target]) => ({
      subpath,
      ...outsideImports(join(folder, target.default.replace("dist", "src").replace(/\.js$/, ".ts"))),
    }));

  test("is in no cycle", () => {
    expect(reachableFrom(manifest)).not.toContain(manifest.name);
  });

  test("declares exactly the packages that it imports", () => {
    const names = entries.flatMap(({ outside }) => outside).filter((name) => !name.startsWith("node:"));
    const imported = new Set(names.map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]));
    expect(imported).toEqual(new Set(Object.keys(manifest.dependencies)));
  });

  test("reaches Node's modules only from a /node subpath", () => {
    const portable = entries.filter(({ subpath }) => !subpath.endsWith("/node"));
    expect(portable.flatMap(({ outside }) => outside).filter((name) => /^node:|\/node$/.test(name))).toEqual(
      [],
    );
  });

  test("uses all its own source files, and no others", () => {
    const sources = readdirSync(join(folder, "src"), { recursive: true })
      .filter((name) => /(?<!\.test|\.fixture|\.d)\.ts$/.test(name))
      .map((name) => join(folder, "src", name));
    expect(new Set(entries.flatMap(({ files }) => files))).toEqual(new Set(sources));
  });
});

test("the root package, which a Git URL installs, has the umbrella's subpaths and every outside dependency", () => {
  const root = readManifest(ROOT);
  const outside = packages
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies))
    .filter(([name]) => !name.startsWith("@fmt/"));
  expect(root.dependencies).toEqual(Object.fromEntries(outside));
  expect(Object.keys(root.exports)).toEqual(Object.keys(readManifest(join(ROOT, "packages/all")).exports));
});
