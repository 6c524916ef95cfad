import { buildSync } from "esbuild";
import { expect, test } from "vitest";

function hasParser(name, platform) {
  const stdin = { contents: `export { ${name} } from "@fmt/markup";`, resolveDir: import.meta.dirname };
  const { metafile } = buildSync({
    stdin,
    platform,
    bundle: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  return Object.keys(Object.values(metafile.outputs)[0].inputs).some((file) => file.includes("markdown-it"));
}

test.each(["browser", "node"])("a bundle for %s that uses only mark has no parser in it", (platform) => {
  expect([hasParser("mark", platform), hasParser("fromMarkdown", platform)]).toEqual([false, true]);
});
