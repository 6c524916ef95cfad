import { readFileSync } from "node:fs";
import { markdownBlocks } from "@fmt/presets/examples";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { describe, expect, test } from "vitest";
import { withFile } from "./claims.js";

const page = readFileSync(new URL("../../../docs/type-checking.md", import.meta.url), "utf8");

// The examples become one file, with each in a block of its own.
const source = [
  'import { compile, type FormatArgs, Formatter, format, formatValue, sprintf } from "@fmt/core";',
  ...markdownBlocks(page).map(({ code }) => `{\n${code.replace(/^import .*/gm, "")}}`),
].join("\n");

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  test("gives the very messages that docs/type-checking.md shows, and no others", async () => {
    const errors = await withFile(source, (file) => typeErrors(compiler, [file], ["--lib", "es2022"]));
    const shown = [...page.matchAll(/\/\/ error: (.*)/g)].map(([, words]) => words);
    expect(errors.map((error) => /parameter of type '"(.*)"'\.$/m.exec(error)?.[1])).toEqual(shown);
    expect(/^error TS.*/m.exec(page)[0]).toBe(/error TS.*/s.exec(errors[0])[0].trim());
  });
});
