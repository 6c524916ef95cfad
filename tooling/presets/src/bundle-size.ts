import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** Imports with a goal for their size, in bytes. A budget fails the tests, and is about a tenth above the size. */
export const SIZE_BUDGETS = [
  { name: "format", from: "@fmt/core", goal: 17_000, budget: 27_000 },
  { name: "siPrefix", from: "@fmt/core", goal: 2500, budget: 2750 },
  { name: "formatBytes", from: "@fmt/core", goal: 2000, budget: 1800 },
  { name: "memoize", from: "@fmt/decorators", goal: 3000, budget: 4800 },
  { name: "bold", from: "@fmt/text", goal: 1000, budget: 570 },
] as const;

/** The bytes that one import comes to, bundled, minified and gzipped: for a browser or Node, whichever is more. */
export function bundleSize(name: string, from: string, resolveDir: string): number {
  const stdin = { contents: `export { ${name} } from "${from}";`, resolveDir };
  const sizes = (["browser", "node"] as const).map((platform) => {
    const { outputFiles } = buildSync({
      stdin,
      platform,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
  });
  return Math.max(...sizes);
}
