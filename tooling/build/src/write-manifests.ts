// Fills in the generated fields of every manifest. Run it from the root.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMPILED, entryFields, PACKAGE_FILES, readManifest } from "./manifest.js";

/** Sets `fields`. Those that the manifest lacks go before `exports`. */
function update(folder: string, fields: Record<string, unknown>): void {
  const old = Object.entries(readManifest(folder));
  const head = old.slice(
    0,
    old.findIndex(([key]) => key === "exports"),
  );
  const manifest = { ...Object.fromEntries(head), ...fields, ...Object.fromEntries(old), ...fields };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

for (const name of readdirSync("packages")) {
  const folder = join("packages", name);
  update(folder, { ...entryFields(readManifest(folder), COMPILED.package), files: PACKAGE_FILES });
}
const umbrella = readManifest("packages/all");
update(".", { ...entryFields(umbrella, COMPILED.standalone), version: umbrella.version });
