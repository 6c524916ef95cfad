import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A path in a folder that lasts as long as the test. */
export function scratchPath() {
  const folder = mkdtempSync(join(tmpdir(), "fmt-file-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, "notes.txt");
}

/** Starts a program that has the built package, and `path`. Its `require` gives a second copy. */
export function start(source, path = "", stdio = "pipe") {
  const program = `
    import { DiskFile, open } from "@fmt/file/node";
    import { createRequire } from "node:module";
    const [require, path] = [createRequire(process.cwd() + "/"), ${JSON.stringify(path)}];
    ${source}`;
  const cwd = new URL("../..", import.meta.url);
  const child = spawn(process.execPath, ["--expose-gc", "--input-type=module", "-e", program], {
    cwd,
    stdio,
  });
  onTestFinished(() => void child.kill());
  return child;
}

export async function outcomeOf(child) {
  const [stdout, stderr, [code]] = await Promise.all([
    child.stdout && text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { stdout, stderr, code };
}

export const run = (source, path) => outcomeOf(start(source, path));
