import ts from "typescript5";

/** An example, taken apart so that it can run inside a test. */
export interface Example {
  /** One import statement for each name, so that a page can drop the repeats. */
  readonly imports: readonly string[];
  readonly body: string;
}

const CLAIM = /^[ \t]*(?:\n[ \t]*)?\/\/ (→|throws|error:) (.*)/;

/**
 * Turns the claims in an example into assertions. A claim is a comment after a top-level statement:
 * `// → value`, `// throws Class`, `// throws Class: part of the message`, or `// error: words` for a
 * statement that does not compile, and so is not run.
 */
export function withAssertions(code: string): Example {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const imports = file.statements.filter(ts.isImportDeclaration).flatMap(splitImport);
  const claims = file.statements.map((statement) => CLAIM.exec(code.slice(statement.end)));
  if (claims.filter(Boolean).length !== (code.match(/\/\/ (→|throws|error:) /g) ?? []).length) {
    throw new Error(`Cannot check a claim that follows no top-level statement in:\n${code}`);
  }
  const body = file.statements.map((statement, index) =>
    ts.isImportDeclaration(statement) ? "" : assertion(statement, claims[index]),
  );
  return { imports, body: body.join("\n") };
}

/** Adds the claim that `body` prints `output` with `console.log`, spaces at the ends of lines apart. */
export function withOutput(body: string, output: string | undefined): string {
  if (output === undefined) return body;
  return `
    const logSpy = vi.spyOn(console, "log").mockImplementation(() => {});
    try {
      { ${body} }
      const printed = logSpy.mock.calls.map((parts) => parts.join(" ") + "\\n").join("");
      expect(printed.replace(/ +$/gm, "")).toBe(${JSON.stringify(output.replace(/ +$/gm, ""))});
    } finally {
      logSpy.mockRestore();
    }`;
}

function assertion(statement: ts.Statement, claim: RegExpExecArray | null | undefined): string {
  const [, kind, expected = ""] = claim ?? [];
  const code = statement.getText();
  if (kind === undefined) return code;
  if (kind === "error:") return "";
  if (kind === "→") return `expect(${code.replace(/;$/, "")}).toEqual(${expected});`;
  const [name, ...message] = expected.split(": ");
  return `{
    const error = await (async () => { ${code} })().then(() => undefined, (thrown) => thrown);
    expect(error?.constructor.name).toBe(${JSON.stringify(name)});
    expect(error.message).toContain(${JSON.stringify(message.join(": "))});
  }`;
}

function splitImport(statement: ts.ImportDeclaration): string[] {
  const clause = statement.importClause;
  if (!clause?.namedBindings || !ts.isNamedImports(clause.namedBindings)) return [statement.getText()];
  const [keyword, from] = [clause.isTypeOnly ? "import type" : "import", statement.moduleSpecifier.getText()];
  return clause.namedBindings.elements.map((element) => `${keyword} { ${element.getText()} } from ${from};`);
}
