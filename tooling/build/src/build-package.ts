// Builds the package in the working directory.
import { writeBundles } from "./bundles.js";
import { compile } from "./compile.js";
import { writeCommonJsDeclarations } from "./declarations.js";
import { COMPILED } from "./manifest.js";

compile("tsconfig.json");
writeCommonJsDeclarations();
await writeBundles(COMPILED.package);
