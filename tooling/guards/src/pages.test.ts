import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { markdownBlocks, withAssertions } from "@fmt/presets/examples";
import { typeErrors } from "@fmt/presets/type-check";
import { ROOT, readPackages } from "@fmt/presets/workspace";
import { expect, onTestFinished, test } from "vitest";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
  ...readPackages().map(({ name }) => `packages/${name}/README.md`),
].map((path) => ({ path, text: readFileSync(join(ROOT, path), "utf8") }));

test("every link to a file leads to one", () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(/^(`{3,}).*?^\1$|`[^`\n]*`/gms, "").matchAll(/\]\((?!\w+:)([^)#]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(path), target)))
      .map(([, target]) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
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
