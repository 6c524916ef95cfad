export type { BinaryData } from "./base/bytes.js";
export type { PreadResult } from "./cursor/store.js";
export type { BinaryHandle } from "./handle/binary-handle.js";
export type { HandleFor } from "./handle/create-handle.js";
export type { SeekOrigin } from "./handle/handle.js";
export type { TextHandle } from "./handle/text-handle.js";
export type { BinaryMode, TextMode } from "./options/mode.js";
export {
  type FileOpenOptions,
  OpenOptions,
  type OpenOptionsFields,
  type ParseOpenOptions,
} from "./options/open-options.js";
export { FileLikeObject } from "./store/file-like-object.js";
export { MemFile } from "./store/mem-file.js";
