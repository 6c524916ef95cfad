// Builds the root, which holds every package in one. It is what `npm pack` packs and a Git URL installs. There npm
// installs no workspace, so this one has its tools in the root's manifest.
import { writeBundles } from "./bundles.js";
import { compile } from "./compile.js";
import { writeCommonJsDeclarations } from "./declarations.js";
import { linkPackages } from "./link-packages.js";
import { COMPILED } from "./manifest.js";

compile("tooling/build/tsconfig.standalone.json");
linkPackages("dist/packages");
writeCommonJsDeclarations();
await writeBundles(COMPILED.standalone);
