import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { markdownBlocks } from "@fmt/presets/examples";
import { typeErrors } from "@fmt/presets/type-check";
import { ROOT } from "@fmt/presets/workspace";
import { afterAll, beforeAll, expect, test } from "vitest";

const FOLDER = join(import.meta.dirname, "../dist");
const DOWNLOAD = Buffer.alloc(1_536_000);

const programs = markdownBlocks(readFileSync(join(ROOT, "docs/cookbook.md"), "utf8"));
const server = createServer((_, response) => response.end(DOWNLOAD));

function node(...args) {
  return promisify(execFile)(process.execPath, args, { cwd: FOLDER });
}

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  // As in a NestJS or Jest project, a `.ts` file is CommonJS. The programs that await at the top are `.mts`.
  writeFileSync(join(FOLDER, "package.json"), "{}");
  for (const { file, code } of programs) writeFileSync(join(FOLDER, file), code);
  const files = programs.map(({ file }) => join(FOLDER, file));
  const flags = "--noEmit false --types node --skipLibCheck --experimentalDecorators --emitDecoratorMetadata";
  expect(await typeErrors("7", files, flags.split(" "))).toEqual([]);
});
afterAll(() => server.close());

test.each(programs.filter(({ file }) => !file.includes(".test.")))(
  "$file prints what the page shows",
  async ({ file, output }) => {
    const { stdout } = await node(
      file.replace(/ts$/, "js"),
      `http://127.0.0.1:${server.address().port}/data.bin`,
    );
    expect(stdout.replace(/ +$/gm, "")).toBe(output);
  },
);

test("the Jest tests pass, with no settings", async () => {
  const { stdout } = await node(
    createRequire(import.meta.url).resolve("jest/bin/jest"),
    "--json",
    ".test.js",
  );
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 3 });
});
