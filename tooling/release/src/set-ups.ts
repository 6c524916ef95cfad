// The ways in which people load a package, each with no settings beyond those that it needs for any package.
import { join } from "node:path";
import { writeFiles } from "./project.js";
import { run } from "./shell.js";

/** What a project has installed. */
export interface Installed {
  readonly project: string;
  /** The package's name without the scope, which picks its smoke tests. */
  readonly name: string;
  /** All that can be imported from it, its own name first. */
  readonly entries: readonly string[];
}

/** Uses a package in one way, and throws if that fails. */
export type SetUp = (installed: Installed) => void;

export const COMPILERS = [
  "typescript-5.4@npm:typescript@5.4",
  "typescript@5.9",
  "typescript-7@npm:typescript@7",
];
export const TEST_RUNNERS = [
  "jest@30",
  "jest-environment-jsdom@30",
  "ts-jest@29",
  "@types/jest@30",
  "@babel/core@7",
  "@babel/preset-env@7",
];

function imports({ entries }: Installed): string {
  return entries.map((entry, index) => `import * as entry${index} from "${entry}";\n`).join("");
}

function requires({ entries }: Installed): string {
  return entries.map((entry, index) => `const entry${index} = require("${entry}");\n`).join("");
}

/** Code that compiles only if no export, and no result of a function, is `any`, and a wrong template is an error. */
function typeClaims({ entries, name }: Installed): string {
  const wrongTemplate = '// @ts-expect-error\nexport const wrong = () => entry0.format("{:d}", "1");';
  return `
    type IsAny<T> = 0 extends 1 & T ? true : T extends (...args: never) => infer Result ? (0 extends 1 & Result ? true : false) : false;
    type Untyped<Entry> = 0 extends 1 & Entry ? "all of it" : { [Name in keyof Entry]: true extends IsAny<Entry[Name]> ? Name : never }[keyof Entry];
    ${entries.map((_, index) => `export const untyped${index} = (name: Untyped<typeof entry${index}>): never => name;`).join("\n")}
    ${name === "core" || name === "all" ? wrongTemplate : ""}
  `;
}

const SMOKE_TYPES = "export declare function smoke(name: string, api: unknown): Promise<string>;";

function node(project: string, ...args: string[]): string {
  return run(project, process.execPath, "--no-experimental-require-module", ...args);
}

/** Compiles a program with every declaration file checked and no ambient types, and runs it. */
function typeScript(compiler: string, file: string, ...flags: string[]): SetUp {
  return (installed) => {
    const { project, name } = installed;
    writeFiles(project, {
      "smoke.d.cts": SMOKE_TYPES,
      [file]: `${imports(installed)}import { smoke } from "./smoke.cjs";\n${typeClaims(installed)}\nsmoke("${name}", entry0);`,
    });
    const tsc = join("node_modules", compiler, "bin/tsc");
    node(
      project,
      tsc,
      "--strict",
      "--target",
      "es2022",
      "--lib",
      "es2022",
      "--typeRoots",
      "./none",
      ...flags,
      file,
    );
    node(project, file.replace(/ts$/, "js"));
  };
}

function jest(file: string, write: (installed: Installed) => string, config: object = {}): SetUp {
  return (installed) => {
    const test = `test("smoke", async () => { await smoke("${installed.name}", entry0); });`;
    writeFiles(installed.project, { "smoke.d.cts": SMOKE_TYPES, [file]: `${write(installed)}\n${test}` });
    node(installed.project, "node_modules/jest/bin/jest.js", "--config", JSON.stringify(config), file);
  };
}

const REQUIRE_SMOKE = 'const { smoke } = require("./smoke.cjs");';
const IMPORT_SMOKE = 'import { smoke } from "./smoke.cjs";';

function script(file: string, write: (installed: Installed) => string): SetUp {
  return (installed) => {
    writeFiles(installed.project, { [file]: `${write(installed)}\nsmoke("${installed.name}", entry0);` });
    node(installed.project, file);
  };
}

export const IN_NODE: Readonly<Record<string, SetUp>> = {
  import: script("import.mjs", (installed) => imports(installed) + IMPORT_SMOKE),
  "require, where Node cannot require ES modules": script(
    "require.cjs",
    (installed) => requires(installed) + REQUIRE_SMOKE,
  ),
};

export const IN_TYPESCRIPT: Readonly<Record<string, SetUp>> = Object.fromEntries(
  Object.entries({ "5.4": "typescript-5.4", "5.9": "typescript", "7": "typescript-7" }).flatMap(
    ([version, compiler]) => {
      const setUps = {
        "node16, in CommonJS": typeScript(compiler, "common.cts", "--module", "node16"),
        "nodenext, in an ES module": typeScript(compiler, "module.mts", "--module", "nodenext"),
        bundler: typeScript(compiler, "bundled.mts", "--module", "esnext", "--moduleResolution", "bundler"),
        // TypeScript 7 has no node10.
        ...(version !== "7" && {
          node10: typeScript(compiler, "old.ts", "--module", "commonjs", "--moduleResolution", "node10"),
        }),
      };
      return Object.entries(setUps).map(([mode, setUp]) => [`TypeScript ${version}, ${mode}`, setUp]);
    },
  ),
);

export const IN_JEST: Readonly<Record<string, SetUp>> = {
  Jest: jest("plain.test.js", (installed) => requires(installed) + REQUIRE_SMOKE),
  "Jest with ts-jest": jest(
    "typed.test.ts",
    (installed) => imports(installed) + IMPORT_SMOKE + typeClaims(installed),
    {
      transform: {
        "\\.ts$": [
          "ts-jest",
          { tsconfig: { strict: true, target: "es2022", module: "commonjs", esModuleInterop: true } },
        ],
      },
    },
  ),
  "Jest with babel-jest": jest("babel.test.js", (installed) => imports(installed) + IMPORT_SMOKE, {
    transform: {
      "\\.js$": ["babel-jest", { presets: [["@babel/preset-env", { targets: { node: "current" } }]] }],
    },
  }),
  "Jest with jsdom": jest("dom.test.js", (installed) => requires(installed) + REQUIRE_SMOKE, {
    testEnvironment: "jsdom",
  }),
};

/** These use `format`, so they suit @fmt/core and @fmt/all. */
export const WITH_FORMAT: Readonly<Record<string, SetUp>> = {
  "a stack trace under --enable-source-maps"({ project, entries: [entry] }) {
    for (const load of [`require("${entry}")`, `import("${entry}")`]) {
      const program = `Promise.resolve(${load}).then(({ format }) => format("{")).catch(({ stack }) => console.log(stack))`;
      const stack = node(project, "--enable-source-maps", "--eval", program);
      if (!/core[\\/]src[\\/].*\.ts:\d+/.test(stack)) throw new Error(`No source is named in\n${stack}`);
    }
  },
  "import and require in one program"({ project, entries: [entry] }) {
    const program = `import("${entry}").then(({ format }) => format("{")).catch((error) => console.log(error instanceof require("${entry}").FormatError))`;
    if (node(project, "--eval", program) !== "true") throw new Error("The two disagree on FormatError");
  },
};
