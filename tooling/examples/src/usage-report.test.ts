import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { walk } from "./walk.js";

const THREE_DAYS_AGO = new Date(Date.now() - 3.5 * 864e5);

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "usage-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, size] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), "x".repeat(size));
    utimesSync(join(folder, name), THREE_DAYS_AGO, THREE_DAYS_AGO);
  }
  return folder;
}

function report(directory, env = {}) {
  const program = join(import.meta.dirname, "../dist/usage-report.js");
  return spawnSync(process.execPath, [program, directory], {
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
}

test("files are summed by type, largest first, with progress on standard error", () => {
  const { stdout, stderr } = report(
    folderWith({ "a.ts": 2048, "deep/b.TS": 1024, "c.日本": 1000, LICENSE: 24 }),
  );
  expect(stdout.split("\n").slice(1, 8)).toEqual([
    "│ Type   │ Files │    Size │  Share │ Newest     │",
    "├────────┼───────┼─────────┼────────┼────────────┤",
    "│ .ts    │     2 │ 3.07 kB │  75.0% │ 3 days ago │",
    "│ .日本  │     1 │    1 kB │  24.4% │ 3 days ago │",
    "│ (none) │     1 │    24 B │   0.6% │ 3 days ago │",
    "├────────┼───────┼─────────┼────────┼────────────┤",
    "│ Total  │     4 │  4.1 kB │ 100.0% │            │",
  ]);
  expect(stdout).toMatch(/\nRead in [\d.]+[mμ]?s\n/);
  expect(stderr).toContain("Reading");
});

test("a loop of links is not followed, and an odd name is shown, not obeyed", () => {
  const folder = folderWith({ "a.\x1b[31m\n": 1 });
  symlinkSync(folder, join(folder, "loop"));
  const { stdout } = report(folder);
  expect(stdout).toContain("'.\\x1b[31m\\n'");
  expect(stdout).toMatch(/\(link\) +│ +1 │/);
  expect(stdout).toMatch(/Total +│ +2 │/);
});

test.each([
  [40, "│ Type  │ Files │ Size │  Share │"],
  [20, "│ Type  │ Size │"],
])("a terminal of %i columns gets the columns that fit", (columns, header) => {
  const NODE_OPTIONS = `--import=data:text/javascript,process.stdout.columns=${columns}`;
  expect(report(folderWith({ "a.json": 1 }), { NODE_OPTIONS }).stdout.split("\n")[1]).toBe(header);
});

test("asking for help is no error", () => {
  expect(report("-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("Usage") });
});

test("a relative directory is found from where npm was run", () => {
  expect(report("deep", { INIT_CWD: folderWith({ "deep/a": 1, b: 1 }) }).stdout).toMatch(/Total +│ +1 │/);
});

test("an empty directory is reported, and a missing one or a file is an error", () => {
  const folder = folderWith({ file: 0 });
  expect(report(folderWith({}))).toMatchObject({ status: 0, stdout: expect.stringContaining("No files") });
  expect(report(join(folder, "nope"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not exist"),
  });
  expect(report(join(folder, "file"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not a dir"),
  });
});

test("an entry that cannot be read is reported, and the walk goes on", () => {
  const folder = folderWith({ "a/x": 1, "b/x": 1, c: 1 });
  const unreadable = [];
  const entries = walk(folder, (path, { code }) => unreadable.push([path, code]));
  expect(entries.next().value.name).toBe("c");
  rmSync(join(folder, "a"), { recursive: true });
  expect([...entries].map(({ name }) => name)).toEqual(["x"]);
  expect(unreadable).toEqual([[join(folder, "a"), "ENOENT"]]);
});
