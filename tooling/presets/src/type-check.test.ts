import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { COMPILERS, typeErrors } from "./type-check.js";

test.each(COMPILERS)("TypeScript %s reports each error, and sees no Node types", async (compiler) => {
  const folder = mkdtempSync(join(tmpdir(), "type-check-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "example.ts");
  writeFileSync(file, "export const a: string = null;\nprocess.exit();\n");
  expect(await typeErrors(compiler, [file], ["--lib", "es2022"])).toEqual([
    expect.stringContaining("Type 'null' is not assignable"),
    expect.stringContaining("Cannot find name 'process'"),
  ]);
});
