// Each compiler, in each of the decorator modes that it offers.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as babel from "@babel/core";
import * as swc from "@swc/core";
import * as esbuild from "esbuild";

const require = createRequire(import.meta.url);

export interface Mode {
  readonly name: string;
  /** Which proposal the mode follows. All the drafts from December 2021 on count as standard. */
  readonly family: "standard" | "legacy" | "2018";
  /** Compiles scripts to JavaScript that Node runs. */
  compile(sources: readonly string[]): string[];
}

/** TypeScript 7 is a program with no library, so both versions are run as programs. */
export function tsc(packageName: string, flags: readonly string[]): Mode["compile"] {
  const program = join(dirname(require.resolve(`${packageName}/package.json`)), "bin/tsc");
  return (sources) => {
    const folder = mkdtempSync(join(tmpdir(), "decorators-"));
    try {
      const files = sources.map((source, index) => {
        writeFileSync(join(folder, `${index}.ts`), source);
        return `${index}.ts`;
      });
      const common = ["--noCheck", "--noResolve", "--lib", "es5", "--target", "es2022"];
      execFileSync(process.execPath, [program, ...common, ...flags, ...files], {
        cwd: folder,
        encoding: "utf8",
      });
      return sources.map((_, index) => readFileSync(join(folder, `${index}.js`), "utf8"));
    } finally {
      rmSync(folder, { recursive: true });
    }
  };
}

export function withEsbuild(experimentalDecorators: boolean, target = "es2022"): Mode["compile"] {
  const options = {
    loader: "ts",
    target,
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  } as const;
  return (sources) => sources.map((source) => esbuild.transformSync(source, options).code);
}

export function withSwc(transform: swc.TransformConfig, settings: swc.JscConfig = {}): Mode["compile"] {
  const jsc: swc.JscConfig = {
    target: "es2022",
    transform,
    parser: { syntax: "typescript", decorators: true },
    ...settings,
  };
  return (sources) => sources.map((source) => swc.transformSync(source, { jsc, swcrc: false }).code);
}

function withBabel(options: object, ...transforms: string[]): Mode["compile"] {
  const plugins = [
    [require.resolve("@babel/plugin-proposal-decorators"), options],
    ...transforms.map((name) => require.resolve(`@babel/plugin-transform-${name}`)),
  ];
  const config = { plugins, configFile: false, babelrc: false };
  return (sources) => sources.map((source) => babel.transformSync(source, config)?.code ?? "");
}

const LEGACY = "--experimentalDecorators";

export const MODES: readonly Mode[] = [
  { name: "tsc 5.9, standard", family: "standard", compile: tsc("typescript5", []) },
  { name: "tsc 5.9, experimental", family: "legacy", compile: tsc("typescript5", [LEGACY]) },
  { name: "tsc 7, standard", family: "standard", compile: tsc("typescript", []) },
  { name: "tsc 7, experimental", family: "legacy", compile: tsc("typescript", [LEGACY]) },
  {
    name: "tsc 7, experimental, with fields as assignments",
    family: "legacy",
    compile: tsc("typescript", [LEGACY, "--useDefineForClassFields", "false"]),
  },
  { name: "esbuild, standard", family: "standard", compile: withEsbuild(false) },
  { name: "esbuild, experimental", family: "legacy", compile: withEsbuild(true) },
  { name: "SWC, legacy", family: "legacy", compile: withSwc({ legacyDecorator: true }) },
  // For TypeScript, SWC takes this version to mean legacy. For JavaScript, its output fails with any decorator.
  { name: "SWC, 2021-12", family: "legacy", compile: withSwc({ decoratorVersion: "2021-12" }) },
  { name: "SWC, 2022-03", family: "standard", compile: withSwc({ decoratorVersion: "2022-03" }) },
  { name: "SWC, 2023-11", family: "standard", compile: withSwc({ decoratorVersion: "2023-11" }) },
  { name: "Babel, legacy", family: "legacy", compile: withBabel({ version: "legacy" }, "class-properties") },
  {
    name: "Babel, 2018-09",
    family: "2018",
    compile: withBabel({ version: "2018-09", decoratorsBeforeExport: true }, "class-properties"),
  },
  ...["2021-12", "2022-03", "2023-01", "2023-05", "2023-11"].map(
    (version): Mode => ({ name: `Babel, ${version}`, family: "standard", compile: withBabel({ version }) }),
  ),
];
