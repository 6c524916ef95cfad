import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { withAssertions, withOutput } from "./assertions.js";
import { commentBlocks, markdownBlocks } from "./blocks.js";

/** The tests for a Markdown page. Its blocks share their imports, but not their variables. */
export function pageTests(page: string): string {
  const examples = markdownBlocks(page)
    .filter(({ file }) => file === undefined)
    .map((block) => ({ ...block, ...withAssertions(block.code) }));
  return [
    ...new Set(examples.flatMap(({ imports }) => imports)),
    ...examples.map(
      ({ line, body, output }) =>
        `test("the example at line ${line} holds", async () => {${withOutput(body, output)}});`,
    ),
  ].join("\n");
}

/** The tests for the doc comments of a workspace. Each sees the exports of its own file and of the index. */
export function commentTests(workspace: string): string {
  const root = join(workspace, "src");
  if (!existsSync(join(root, "index.ts"))) return "";
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".test.ts"))
    .flatMap((name) =>
      commentBlocks(readFileSync(join(root, name), "utf8")).map(
        ({
          code,
          line,
          output,
        }) => `test(${JSON.stringify(`the example at ${name}:${line} holds`)}, async () => {
          const modules = [await import("./src/index.ts"), await import(${JSON.stringify(join(root, name))})];
          for (const entry of modules.flatMap(Object.entries)) vi.stubGlobal(...entry);
          try { ${withOutput(withAssertions(code).body, output)} } finally { vi.unstubAllGlobals(); }
        });`,
      ),
    )
    .join("\n");
}
