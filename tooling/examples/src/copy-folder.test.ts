import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const program = join(import.meta.dirname, "../dist/copy-folder.js");

/** A folder with these files, and a way to run the program in it. */
function folderWith(files) {
  const root = fs.mkdtempSync(join(tmpdir(), "copy-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const at = (path) => join(root, path);
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), content);
  }
  const options = { cwd: root, env: { ...process.env, INIT_CWD: root }, encoding: "utf8" };
  return {
    at,
    options,
    read: (path) => fs.readFileSync(at(path), "utf8"),
    run: (...args) => spawnSync(process.execPath, [program, ...args], options),
  };
}

test("it copies files, empty folders and links, with a line for each file and a bar for the whole", () => {
  const big = "é".repeat(150_000);
  const { at, read, run } = folderWith({ "from/big": big, "from/deep/er/empty": "" });
  fs.mkdirSync(at("from/hollow"));
  fs.symlinkSync("nowhere", at("from/link"));
  fs.chmodSync(at("from/big"), 0o700);
  fs.utimesSync(at("from/big"), 1000, 1000);

  const { status, stdout, stderr } = run("from", "to");
  expect(status).toBe(0);
  expect(stdout.split("\n").sort()).toEqual([
    "",
    "2 of 2 files copied",
    expect.stringMatching(/^Copied .big.$/),
    expect.stringMatching(/^Copied .deep\/er\/empty.$/),
  ]);
  expect(stderr).toMatch(/^In all 100% 293\.0KiB\/293\.0KiB .* in \d+:\d\d$/m);
  expect([read("to/big"), read("to/deep/er/empty"), fs.readdirSync(at("to/hollow"))]).toEqual([big, "", []]);
  expect(fs.readlinkSync(at("to/link"))).toBe("nowhere");
  expect(fs.statSync(at("to/big"))).toMatchObject({ mode: 0o100700, mtimeMs: 1_000_000 });
});

test("it replaces nothing, follows no link in the target, and names all that it left out", () => {
  const { at, read, run } = folderWith({
    "from/taken": "new",
    "from/free": "new",
    "from/linked": "new",
    "from/folder/file": "new",
    "to/taken": "old",
    "outside/linked": "old",
  });
  fs.symlinkSync(at("outside/linked"), at("to/linked"));
  fs.symlinkSync(at("outside"), at("to/folder"));
  spawnSync("mkfifo", [at("from/pipe")]);

  const { status, stderr } = run("from", "to");
  expect(status).toBe(1);
  expect(stderr.match(/(?<=^Not copied: .)\w+/gm).sort()).toEqual(["folder", "linked", "pipe", "taken"]);
  expect(stderr).toContain("failed: 4 not copied");
  expect(["to/taken", "to/free", "outside/linked"].map(read)).toEqual(["old", "new", "old"]);
  expect(fs.readdirSync(at("outside"))).toEqual(["linked"]);
});

test("an interrupted copy leaves no part of a file", async () => {
  const { at, options } = folderWith({ "from/small": "done", "from/huge": "" });
  fs.truncateSync(at("from/huge"), 2 ** 32);
  const child = spawn(process.execPath, [program, "from", "to"], options);
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(fs.readdirSync(at("to"))).toEqual(["small"]);
});

test.each([
  [["from"], "Usage"],
  [["from", ""], "Usage"],
  [["missing", "to"], "ENOENT"],
  [["from/file", "to"], "not a folder"],
  [["from", "from"], "outside the source"],
  [["from", "from/copy"], "outside the source"],
])("the arguments %j are refused, and nothing is made", (args, words) => {
  const { at, run } = folderWith({ "from/file": "" });
  expect(run(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(words) });
  expect(fs.readdirSync(at("."), { recursive: true })).toEqual(["from", "from/file"]);
});
