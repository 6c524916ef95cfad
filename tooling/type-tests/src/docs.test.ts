import { readFileSync } from "node:fs";
import { markdownBlocks } from "@fmt/presets/examples";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { expect, test } from "vitest";
import { SMALL_LIB, withFiles } from "./claims.js";

const pages = ["README.md", "docs/type-checking.md", "packages/core/README.md"]
  .map((path) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"))
  .join("\n");

// The examples with an error become one file, with each in a block of its own.
const source = [
  'import { compile, type FormatArgs, Formatter, format, formatValue, sprintf } from "@fmt/core";',
  ...markdownBlocks(pages)
    .filter(({ code }) => code.includes("// error: "))
    .map(({ code }) => `{\n${code.replace(/^import .*/gm, "")}}`),
].join("\n");

test.each(COMPILERS)(
  "TypeScript %s gives the very messages that the docs show, and no others",
  async (compiler) => {
    const errors = await withFiles([source], (file) => typeErrors(compiler, [file], SMALL_LIB));
    const shown = [...pages.matchAll(/\/\/ error: (.*)/g)].map(([, words]) => words);
    expect(errors.map((error) => /parameter of type '"(.*)"'\.$/m.exec(error)?.[1])).toEqual(shown);

    const quoted = pages.match(/^error TS.*/gm);
    expect(errors.map((error) => /error TS.*/s.exec(error)[0].trim())).toEqual(
      expect.arrayContaining(quoted),
    );
  },
);
