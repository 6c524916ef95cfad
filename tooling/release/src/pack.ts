import { ROOT } from "@fmt/presets/workspace";
import { npmPack, packAll, packStandalone, tarballOf } from "./tarballs.js";

console.log([...packAll().map(tarballOf), packStandalone(npmPack(ROOT))].join("\n"));
