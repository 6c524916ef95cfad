// Usage: check-installs.js [WORD…], to run only the checks that have one of the words in their names.
import { pathToFileURL } from "node:url";
import { entryPoints, ROOT, type WorkspacePackage } from "@fmt/presets/workspace";
import { checkContents } from "./contents.js";
import { INSTALLERS, newProject } from "./project.js";
import {
  COMPILERS,
  IN_JEST,
  IN_NODE,
  IN_TYPESCRIPT,
  type SetUp,
  TEST_RUNNERS,
  WITH_FORMAT,
} from "./set-ups.js";
import { check, run } from "./shell.js";
import { npmPack, packAll, packStandalone, tarballOf } from "./tarballs.js";

const packages = packAll();
const rootTarball = npmPack(ROOT);
const standalone = packStandalone(rootTarball);
const umbrella = packages.find(({ name }) => name === "all") as WorkspacePackage;

/** The tarballs of a package and of those that it needs. No registry has them, so npm must be given each. */
function tarballsFor(root: WorkspacePackage): string[] {
  const direct = packages.filter(({ manifest }) => manifest.name in root.manifest.dependencies);
  return [...new Set([tarballOf(root), ...direct.flatMap(tarballsFor)])];
}

/** Tries each set-up on a package, in a project that is made when the first one needs it. */
async function tryIn(
  label: string,
  item: WorkspacePackage,
  setUps: Readonly<Record<string, SetUp>>,
  make: () => string,
): Promise<void> {
  let project: string | undefined;
  for (const [name, setUp] of Object.entries(setUps)) {
    await check(`${label}: ${name}`, () => {
      project ??= make();
      setUp({ project, name: item.name, entries: entryPoints(item) });
    });
  }
}

for (const tarball of [...packages.map(tarballOf), standalone]) {
  await check(`${tarball.replace(/.*[\\/]/, "")}: publint, attw, links and maps`, () => {
    run(import.meta.dirname, "pnpm", "exec", "publint", "--strict", tarball);
    run(import.meta.dirname, "pnpm", "exec", "attw", "--profile", "strict", tarball);
    checkContents(tarball);
  });
}

for (const item of packages.filter((item) => item !== umbrella)) {
  await tryIn(`${item.manifest.name} alone`, item, { ...IN_NODE, ...IN_TYPESCRIPT }, () =>
    newProject([...tarballsFor(item), ...COMPILERS]),
  );
}

const EVERY_SET_UP = { ...IN_NODE, ...IN_TYPESCRIPT, ...IN_JEST, ...WITH_FORMAT };
const TOOLS = [...COMPILERS, ...TEST_RUNNERS];
await tryIn("@fmt/all from each tarball", umbrella, EVERY_SET_UP, () =>
  newProject([...tarballsFor(umbrella), ...TOOLS]),
);
await tryIn("@fmt/all standalone", umbrella, EVERY_SET_UP, () => newProject([standalone, ...TOOLS]));

for (const [manager, command] of Object.entries(INSTALLERS)) {
  await tryIn(`${manager}, the standalone tarball`, umbrella, IN_NODE, () =>
    newProject([standalone], command),
  );
  await tryIn(`${manager}, the root's npm pack`, umbrella, IN_NODE, () =>
    newProject([`@fmt/all@file:${rootTarball}`], command),
  );
}
await tryIn("npm, the last commit's Git URL", umbrella, IN_NODE, () =>
  newProject([`@fmt/all@git+${pathToFileURL(ROOT)}`]),
);
