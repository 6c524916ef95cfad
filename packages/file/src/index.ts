export type { BinaryData } from "./bytes.js";
export type { BinaryHandle } from "./handle/binary-handle.js";
export type { SeekOrigin } from "./handle/handle.js";
export type { TextHandle } from "./handle/text-handle.js";
export type { BinaryMode, TextMode } from "./mode.js";
export {
  type FileOpenOptions,
  OpenOptions,
  type OpenOptionsFields,
  type ParseOpenOptions,
} from "./open-options.js";
export { FileLikeObject, type HandleFor, type PreadResult } from "./store/file-like-object.js";
export { MemFile } from "./store/mem-file.js";
