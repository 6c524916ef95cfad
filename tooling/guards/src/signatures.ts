import ts from "typescript5";

const OPTIONS: ts.CompilerOptions = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
};
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The built declarations of some entry points, as a user's compiler sees them. */
export class Declarations {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;

  constructor(entries: readonly string[]) {
    this.#program = ts.createProgram(entries.map(fileOf), OPTIONS);
    this.#checker = this.#program.getTypeChecker();
  }

  /** What an entry point exports, types too, by name. */
  exportsOf(entry: string): Map<string, ts.Symbol> {
    const module = this.#checker.getSymbolAtLocation(this.#program.getSourceFile(fileOf(entry)) as ts.Node);
    const symbols = this.#checker.getExportsOfModule(module as ts.Symbol);
    return new Map(symbols.map((symbol) => [symbol.name, this.#resolve(symbol)]));
  }

  /** The declaration of each export, and then of everything in the same package that those name. */
  signaturesOf(entry: string): string {
    const exported = this.exportsOf(entry);
    const folder = fileOf(entry).replace(/\/dist\/.*/, "/dist/");
    const own = new Set([...exported.values()].flatMap(statementsOf));
    const reached = new Set(own);
    const visit = (node: ts.Node): void => {
      const symbol = ts.isIdentifier(node) ? this.#checker.getSymbolAtLocation(node) : undefined;
      for (const statement of symbol ? statementsOf(this.#resolve(symbol)) : []) {
        if (statement.getSourceFile().fileName.startsWith(folder)) reached.add(statement);
      }
      node.forEachChild(visit);
    };
    for (const statement of reached) visit(statement);
    return [
      `// Exports: ${[...exported.keys()].sort().join(", ")}`,
      ...print([...own]),
      "// Not exported, but named above:",
      ...print([...reached].filter((statement) => !own.has(statement))),
    ].join("\n\n");
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.#checker.getAliasedSymbol(symbol) : symbol;
  }
}

function fileOf(entry: string): string {
  const { resolvedModule } = ts.resolveModuleName(entry, import.meta.filename, OPTIONS, ts.sys);
  if (!resolvedModule) throw new Error(`Cannot find the declarations of ${entry}`);
  return resolvedModule.resolvedFileName;
}

function statementsOf({ declarations = [] }: ts.Symbol): ts.Node[] {
  return declarations.flatMap(
    (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent)) ?? [],
  );
}

function print(statements: readonly ts.Node[]): string[] {
  return statements.map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ""),
  );
}
