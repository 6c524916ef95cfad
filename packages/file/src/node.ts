export { DiskFile, type DiskFileOptions } from "./system/disk-file.js";
export { open } from "./system/open.js";
