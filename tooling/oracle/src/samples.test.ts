import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { KIND_NAMES, loadKind, samplePath } from "./kind.js";

test.each(KIND_NAMES)("every %s case in the sample agrees with CPython", async (name) => {
  const kind = await loadKind(name);
  const lines = readFileSync(samplePath(name), "utf8").trimEnd().split("\n");
  expect(lines).toHaveLength(kind.sampleCount);
  for (const line of lines) {
    const { expected, actual } = kind.compare(JSON.parse(line));
    expect(actual, line).toEqual(expected);
  }
});
