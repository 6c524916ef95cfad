import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { describe, expect, test } from "vitest";
import { brokenClaims, SMALL_LIB, withFiles } from "./claims.js";

const folder = join(import.meta.dirname, "calls");
const files = readdirSync(folder).map((name) => join(folder, name));

// With `--declaration`, an exported value whose type has no public name is an error too.
const SETTINGS = {
  nodenext: "--declaration",
  bundler:
    "--module esnext --moduleResolution bundler --exactOptionalPropertyTypes --noUncheckedIndexedAccess",
};

describe.each(COMPILERS)("TypeScript %s", (compiler) => {
  test.each(Object.entries(SETTINGS))("tells right calls from wrong ones under %s", async (_, flags) => {
    expect(await brokenClaims(compiler, files, flags.split(" "))).toEqual([]);
  });

  test("checks long templates, and lets longer ones pass", async () => {
    const indexes = Array.from({ length: 100 }, (_, index) => index);
    const named = indexes.map((index) => `{field${index}:d}`).join(" ");
    const fields = indexes.map((index) => `field${index}: 1`);
    const prose = "word ".repeat(1000);
    const source = `import { type FormatArgs, format, sprintf } from "@fmt/core";
      format("${"{:d} ".repeat(100)}", ${indexes});
      format("${"{:d} ".repeat(100)}", ${indexes.slice(1)}, "last"); // error: expected a number
      format("${indexes.map((index) => `{${index}}`)}", ${indexes});
      format("${named}", { ${fields} });
      format("${named}", { ${fields.slice(0, -1)} }); // error: Cannot read field99
      const stored: FormatArgs<"${named}"> = [{ ${fields} }];
      format("${prose}{:d}${prose}", "1"); // error: expected a number
      format("${"{0}".repeat(399)}"); // error: expected 1 argument
      format("${"{0}".repeat(2000)}", 1);
      format("${"{{".repeat(2500)}");
      format("${"}}".repeat(2500)}");
      format("{5000}", ...new Array(5001));
      sprintf("${"%d ".repeat(100)}", ${indexes});
      sprintf("${"%d ".repeat(100)}", ${indexes.slice(1)}, "last"); // error: expected a number
      sprintf("${prose}%d${prose}", "1"); // error: expected a number
      sprintf("${"%1$s".repeat(2000)}", 1);
      sprintf("${"%%".repeat(2500)}");
      sprintf("%5000$s", ...new Array(5000));`;
    expect(await withFiles([source], (file) => brokenClaims(compiler, [file]))).toEqual([]);
  });
});

// One compiler is enough here, since the rules for `undefined` are the same in both.
test("TypeScript 7 raises no false alarm without strict checks", async () => {
  const rightCalls = files.map((file) => readFileSync(file, "utf8").replace(/^.*\/\/ error: .*/gm, ""));
  const check = (...paths) => typeErrors("7", paths, [...SMALL_LIB, "--strict", "false"]);
  expect(await withFiles(rightCalls, check)).toEqual([]);
});
