import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readPackages } from "@fmt/presets/workspace";
import { expect, onTestFinished, test } from "vitest";
import { findCircle, folderGraph } from "./layers.js";

test.each(readPackages())("the folders of @fmt/$name import one way", ({ folder }) => {
  expect(findCircle(folderGraph(join(folder, "src")))).toBeUndefined();
});

test.each([
  [
    "a type",
    { "a/x.ts": 'import "../b/y.js";', "b/y.ts": 'import type { X } from "../a/x.js";' },
    ["a", "b", "a"],
  ],
  ["the top", { "x.ts": 'export * from "./a/y.js";', "a/y.ts": 'import "../x.js";' }, [".", "a", "."]],
  [
    "inner folders",
    { "a/b/x.ts": 'import "../c/y.js";', "a/c/y.ts": 'import "../b/x.js";' },
    ["a/b", "a/c", "a/b"],
  ],
])("a circle through %s is found", (_, files, circle) => {
  const src = mkdtempSync(join(tmpdir(), "layers-"));
  onTestFinished(() => rmSync(src, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(src, name, ".."), { recursive: true });
    writeFileSync(join(src, name), text);
  }
  expect(new Set(findCircle(folderGraph(src)))).toEqual(new Set(circle));
});
