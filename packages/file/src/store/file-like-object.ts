import type { BinaryData } from "../base/bytes.js";
import { checkCount, describe, expected, fileError } from "../base/check.js";
import { checkSynchronous, type PreadResult, truncate } from "../cursor/store.js";
import { StoreCursor, type SystemFile } from "../cursor/store-cursor.js";
import type { BinaryHandle } from "../handle/binary-handle.js";
import { createHandle, type HandleFor, type OptionsFor } from "../handle/create-handle.js";
import type { TextHandle } from "../handle/text-handle.js";
import type { ValidMode } from "../options/mode.js";
import { type FileOpenOptions, OpenOptions } from "../options/open-options.js";

/** What the system does for the stores that are on disk. It is kept apart, since a subclass may use any name. */
export const systemFiles: WeakMap<FileLikeObject, SystemFile> = /* @__PURE__ */ new WeakMap();

/**
 * Anything that can read and write bytes at an offset. A subclass supplies the abstract members, and `open`
 * builds modes, buffering, encodings, lines and streams on them.
 */
export abstract class FileLikeObject {
  /** Whether it can be opened for reading. */
  abstract readonly readable: boolean;
  /** Whether it can be opened for writing. */
  abstract readonly writable: boolean;

  /** Its length in bytes. */
  abstract size(): number;

  /** Reads at most `size` bytes, into `buffer` if one is given. Fewer will do, but none means the end. */
  abstract pread(offset: number, size: number, buffer?: Uint8Array): PreadResult;

  /**
   * Writes some or all of `data`, and returns how many bytes it took. A gap before `offset` reads as zeros.
   * Handles always pass a `Uint8Array`.
   */
  abstract pwrite(offset: number, data: BinaryData): number;

  /** Shortens it to `length`, never grows it, and returns the new size. */
  abstract truncate(length: number): number;

  /** The operating system's descriptor. Throws unless a subclass has one. */
  get fileno(): number {
    throw fileError("ENOTSUP", "Cannot get fileno: this file has no descriptor");
  }

  /**
   * Opens a handle, as Python's `open` does. The file exists already, so `"x"` only opens it for writing.
   *
   * ```js
   * const file = new MemFile(Uint8Array.of(53, 32, 128));
   * file.open("r", { encoding: "cp1252" }).read(); // → "5 €"
   * ```
   */
  open<Mode extends string = "r">(mode?: ValidMode<Mode>, options?: OptionsFor<Mode>): HandleFor<Mode>;
  open(mode = "r", options: FileOpenOptions = {}): BinaryHandle | TextHandle {
    const parsed = OpenOptions.parse(mode, options);
    if (parsed.readable && !this.readable) throw refusal(mode, "readable");
    if (parsed.writable && !this.writable)
      throw refusal(mode, "writable. A DiskFile needs { writable: true }");
    checkSynchronous(this, parsed);
    if (parsed.truncate) truncate(this, 0);
    return createHandle(new StoreCursor(this, parsed, systemFiles.get(this)), parsed);
  }
}

function refusal(mode: string, lack: string): Error {
  return fileError("EACCES", `Cannot open with mode ${describe(mode)}: the file is not ${lack}`);
}

/** Checks the arguments of a `pread`. */
export function checkPread(offset: number, size: number, buffer: Uint8Array | undefined): void {
  checkCount(offset, "offset");
  checkCount(size, "size");
  if (buffer === undefined) return;
  if (!ArrayBuffer.isView(buffer) || buffer[Symbol.toStringTag] !== "Uint8Array") {
    throw new TypeError(expected("buffer", "a Uint8Array", buffer));
  }
  if (buffer.length < size) throw new RangeError(expected("buffer.length", `${size} or more`, buffer.length));
}
