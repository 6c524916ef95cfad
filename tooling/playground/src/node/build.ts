import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { SITE } from "./site.js";

rmSync(SITE, { recursive: true, force: true });
cpSync(join(import.meta.dirname, "../../public"), SITE, { recursive: true });
// A classic script, unlike a module, also loads where the page is opened as a file.
buildSync({
  entryPoints: [join(import.meta.dirname, "../page/main.js")],
  outdir: SITE,
  bundle: true,
  minify: true,
  format: "iife",
});
