export { DiskFile, type DiskFileOptions } from "./store/disk-file.js";
