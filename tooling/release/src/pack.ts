import { packAll, tarballOf } from "./tarballs.js";

console.log(packAll().map(tarballOf).join("\n"));
