import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that each of these imports may add to a bundle, in bytes. */
export const SIZE_BUDGETS = [
  { name: "format", from: "@fmt/core", budget: 17_000 },
  { name: "siPrefix", from: "@fmt/core", budget: 2500 },
  { name: "memoize", from: "@fmt/decorators", budget: 3000 },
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
