import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { markdownBlocks } from "@fmt/presets/examples";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { ROOT } from "@fmt/presets/workspace";
import { expect, test } from "vitest";

/** Inside this workspace, so that its libraries are found, and where Git does not look. */
const FOLDER = join(import.meta.dirname, "../dist");

test("the README's senders compile against discord.js, grammY and Slack's Web API", async () => {
  const senders = markdownBlocks(readFileSync(join(ROOT, "packages/markup/README.md"), "utf8")).filter(
    ({ file }) => file,
  );
  expect(senders.map(({ file }) => file)).toEqual(["discord.ts", "telegram.ts", "slack.ts"]);
  mkdirSync(FOLDER, { recursive: true });
  for (const { file, code } of senders) writeFileSync(join(FOLDER, file), code);
  const files = senders.map(({ file }) => join(FOLDER, file));
  expect(await typeErrors("7", files, ["--skipLibCheck", "--types", "node"])).toEqual([]);
});

test.each(COMPILERS)("TypeScript %s refuses the wrong calls, and no others", async (compiler) => {
  const file = join(import.meta.dirname, "calls.fixture.ts");
  expect(await typeErrors(compiler, [file])).toEqual([]);
});
