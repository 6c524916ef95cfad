import type { Cursor } from "../cursor/cursor.js";
import type { BinaryMode, TextMode } from "../options/mode.js";
import type { FileOpenOptions, OpenOptions } from "../options/open-options.js";
import { BinaryHandle } from "./binary-handle.js";
import { TextHandle } from "./text-handle.js";

/** The handle that a mode opens. It could be either when the mode is not a literal. */
export type HandleFor<Mode extends string> = Mode extends BinaryMode
  ? BinaryHandle
  : Mode extends TextMode
    ? TextHandle
    : BinaryHandle | TextHandle;

/** The options that suit a mode. */
export type OptionsFor<Mode extends string> = [Mode] extends [BinaryMode]
  ? Pick<FileOpenOptions, "buffering">
  : FileOpenOptions;

export function createHandle(cursor: Cursor, options: OpenOptions): BinaryHandle | TextHandle {
  return options.binary ? new BinaryHandle(cursor, options) : new TextHandle(cursor, options);
}
