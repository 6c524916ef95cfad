import { entryPoints, readPackages } from "@fmt/presets/workspace";
import { expect, test } from "vitest";
import { Declarations } from "./signatures.js";

const packages = readPackages();
const entries = packages.filter(({ name }) => name !== "all").flatMap(entryPoints);
const declarations = new Declarations(packages.flatMap(entryPoints));

test.each(entries)("the signatures of %s are those in its snapshot", async (entry) => {
  const snapshot = `../api/${entry.replace("@fmt/", "").replace("/", "-")}.txt`;
  await expect(`${declarations.signaturesOf(entry)}\n`).toMatchFileSnapshot(snapshot);
});

const forUsers = entries.filter((entry) => !entry.endsWith("/kit"));

test.each(forUsers)("the umbrella has each export of %s, and no other package has its name", (entry) => {
  const own = declarations.exportsOf(entry);
  const subpath = declarations.exportsOf(entry.replace("@fmt/", "@fmt/all/"));
  expect([...subpath.keys()].sort()).toEqual([...own.keys()].sort());
  const flat = entry.endsWith("/node") ? subpath : declarations.exportsOf("@fmt/all");
  expect([...own.keys()].filter((name) => flat.get(name) !== own.get(name))).toEqual([]);
});

test("the kits stay small", () => {
  const kits = entries.filter((entry) => !forUsers.includes(entry));
  expect(kits.flatMap((kit) => [...declarations.exportsOf(kit).keys()]).length).toBeLessThanOrEqual(42);
});
