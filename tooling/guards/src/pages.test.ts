import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileLinks, markdownBlocks, withAssertions } from "@fmt/presets/examples";
import { typeErrors } from "@fmt/presets/type-check";
import { ROOT, readPackages } from "@fmt/presets/workspace";
import { expect, onTestFinished, test } from "vitest";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...readPackages().map(({ name }) => `packages/${name}/README.md`),
].map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

const links = pages.flatMap(({ path, text }) => fileLinks(text).map((target) => ({ path, target })));

test("every link to a file leads to one", () => {
  expect(links.filter(({ path, target }) => !existsSync(join(ROOT, dirname(path), target)))).toEqual([]);
});

test("no link leads out of a package, whose tarball has only its own files", () => {
  expect(links.filter(({ path, target }) => path.startsWith("packages/") && target.startsWith(".."))).toEqual(
    [],
  );
});

test("every TypeScript example compiles, apart from the lines marked as errors", async () => {
  const folder = join(import.meta.dirname, "../dist/examples");
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = pages.map(({ path, text }) => {
    const blocks = markdownBlocks(text).filter(({ file }) => file === undefined);
    const imports = new Set(blocks.flatMap(({ code }) => withAssertions(code).imports));
    const bodies = blocks
      .filter(({ language }) => language === "ts")
      .map(({ code }) => code.replace(/^import [^;]*;$/gm, ""))
      .map((code) => code.replace(/^.*;\s*\/\/ error: /gm, "// @ts-expect-error\n$&"));
    const file = join(folder, `${path.replaceAll("/", "-")}.ts`);
    writeFileSync(file, [...imports, ...bodies.map((body) => `{\n${body}}`), "export {};"].join("\n"));
    return file;
  });
  expect(await typeErrors("7", files, ["--types", "node", "--lib", "esnext"])).toEqual([]);
});
