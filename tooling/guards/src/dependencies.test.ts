import { join } from "node:path";
import { entriesOf, readManifest } from "@fmt/build/manifest";
import { ROOT, readPackages } from "@fmt/presets/workspace";
import { describe, expect, test } from "vitest";
import { importsOf, sourcesIn } from "./imports.js";

const packages = readPackages();

/** The files that a source file leads to, itself too, and what those import from outside their package. */
function reachedBy(entry) {
  const files = new Set([entry]);
  const outside = new Set();
  for (const file of files) {
    const imports = importsOf(file);
    for (const next of imports.files) files.add(next);
    for (const name of imports.packages) outside.add(name);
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
  const entries = entriesOf(manifest).map(({ subpath, file }) => ({
    subpath,
    ...reachedBy(join(folder, "src", `${file}.ts`)),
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
    const sources = sourcesIn(join(folder, "src"));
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
