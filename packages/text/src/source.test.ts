import { posix, win32 } from "node:path";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { source } from "./source.js";

afterEach(() => vi.restoreAllMocks());

test.each([
  ["/srv/app/src/main.ts", "/srv/app/", "src/main.ts"],
  ["/srv/apple/a.ts", "/srv/app", "../apple/a.ts"],
  ["/srv/a\\b.ts", "/srv", "a\\b.ts"],
  ["C:\\App\\src\\main.ts", "c:/app", "src/main.ts"],
  ["\\\\?\\C:\\app\\a.ts", "C:\\app", "a.ts"],
  ["D:\\lib\\a.ts", "C:\\app", "D:/lib/a.ts"],
  ["\\\\host\\share\\src\\a.ts", "\\\\host\\share", "src/a.ts"],
  ["\\\\?\\UNC\\host\\share\\a.ts", "\\\\host\\share", "a.ts"],
  ["file:///srv/my%20app/%E6%97%A5.ts?v=1", "/srv/my app", "日.ts"],
  ["file:///srv/100%.ts", "file:///srv/", "100%.ts"],
  ["file:///C:/app/a.ts", "C:\\app", "a.ts"],
  ["file://host/share/a.ts", "\\\\host\\share", "a.ts"],
  [new URL("file:///srv/a.ts"), new URL("file:///srv/"), "a.ts"],
  ["https://a.test/main.js", "/srv", "https://a.test/main.js"],
  ["node:internal/timers", "/srv", "node:internal/timers"],
])("%s from %s is %s", (path, base, relative) => {
  expect(source(path, 42, base)).toBe(`${relative}: 42`);
});

test("agrees with node:path", () => {
  const names = fc.array(fc.constantFrom("a", "A", "ab", "b c", ".", ".."), { maxLength: 5 });
  fc.assert(
    fc.property(names, names, fc.constantFrom("/", "./", "C:\\"), (to, from, root) => {
      const system = root === "C:\\" ? win32 : posix;
      const [path, base] = [root + to.join(system.sep), root + from.join(system.sep)];
      expect(source(path, "f", base)).toBe(`${system.relative(base, path).replaceAll("\\", "/") || "."}: f`);
    }),
    { numRuns: 500 },
  );
});

test("starts from the working directory", () => {
  expect(source(`${process.cwd()}/src/a.ts`, "main")).toBe("src/a.ts: main");
});

test("keeps the path where there is no working directory", () => {
  vi.spyOn(process, "cwd").mockImplementation(() => {
    throw new Error("no directory");
  });
  expect([source("/srv/a.ts", 1), source("../a.ts", 1)]).toEqual(["/srv/a.ts: 1", "../a.ts: 1"]);
});

test("refuses a missing path or frame", () => {
  expect(() => source(undefined, 1)).toThrow("Expected path to be a string, got undefined");
  expect(() => source("a.ts")).toThrow("Expected frame to be a line number or a name, got undefined");
});
