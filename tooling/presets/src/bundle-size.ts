import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that each of these imports may add to a bundle, in bytes. */
export const SIZE_BUDGETS = [
  { name: "format", from: "@fmt/core", budget: 10_000 },
  { name: "siPrefix", from: "@fmt/core", budget: 2500 },
  { name: "memoize", from: "@fmt/decorators", budget: 2000 },
  { name: "bold", from: "@fmt/text", budget: 1000 },
] as const;

/** The bytes that one import comes to, bundled for a browser, minified and gzipped. */
export function bundleSize(name: string, from: string, resolveDir: string): number {
  const stdin = { contents: `export { ${name} } from "${from}";`, resolveDir };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}
