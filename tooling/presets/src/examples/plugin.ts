import { basename, dirname } from "node:path";
import ts from "typescript5";
import type { Plugin } from "vitest/config";
import { commentTests, pageTests } from "./test-module.js";

/** Lets Vitest run a Markdown page as a test file. A README also brings its package's doc comments. */
export function examplesPlugin(): Plugin {
  return {
    name: "examples",
    enforce: "pre",
    transform(page: string, path: string): string | undefined {
      if (!path.endsWith(".md")) return undefined;
      const comments = basename(path) === "README.md" ? commentTests(dirname(path)) : "";
      const source = `import { expect, test, vi } from "vitest";\n${pageTests(page)}\n${comments}`;
      // ES2022 has neither decorators nor `using`, so both are lowered to what Node 20 runs.
      const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
      return ts.transpileModule(source, { compilerOptions }).outputText;
    },
  };
}
