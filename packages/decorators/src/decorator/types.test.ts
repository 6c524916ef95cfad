import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { afterAll, beforeAll, expect, test } from "vitest";

const PACKAGE = join(import.meta.dirname, "../..");

/** A project that has the built declarations installed, so that only what they export is in its reach. */
let project: string;

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "consumer-"));
  cpSync(join(PACKAGE, "type-tests"), project, { recursive: true });
  for (const [name, folder] of Object.entries({ decorators: ".", core: "node_modules/@fmt/core" })) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(PACKAGE, folder, part), join(project, "node_modules/@fmt", name, part), {
        recursive: true,
      });
    }
  }
});

afterAll(() => rmSync(project, { recursive: true }));

function errorsIn(compiler, fixtures, flags) {
  const files = fixtures.map((name) => join(project, `${name}.ts`));
  return typeErrors(compiler, files, ["--module", "preserve", "--skipDefaultLibCheck", ...flags]);
}

const MODES = [
  { mode: "standard", flags: [] },
  // The declaration files are the same in both modes, so one check of them is enough.
  { mode: "experimental", flags: ["--experimentalDecorators", "--skipLibCheck"] },
];

test.each(COMPILERS.flatMap((compiler) => MODES.map((mode) => ({ compiler, ...mode }))))(
  "the types hold for $mode decorators on TypeScript $compiler, with no platform types",
  async ({ compiler, mode, flags }) => {
    const fixtures = ["flex-decorator", "ready-made", "library", mode];
    expect(await errorsIn(compiler, fixtures, ["--lib", "es2022", "--declaration", ...flags])).toEqual([]);
  },
);

test("the platform's own signals and streams fit the options", async () => {
  expect(await errorsIn("7", ["platform"], ["--lib", "es2022,dom", "--skipLibCheck"])).toEqual([]);
});
