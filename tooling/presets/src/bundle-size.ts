import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that each of these imports may add to a bundle, in bytes. */
export const SIZE_BUDGETS = [
  // The goal for `format` is 10,000, which it misses. Until it gets there, this keeps it from growing.
  { name: "format", from: "@fmt/core", budget: 13_000 },
  { name: "siPrefix", from: "@fmt/core", budget: 2500 },
  { name: "memoize", from: "@fmt/decorators", budget: 2000 },
  { name: "bold", from: "@fmt/text", budget: 1000 },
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
