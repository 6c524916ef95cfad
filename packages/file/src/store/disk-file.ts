/// <reference types="node" />
/// <reference lib="esnext.disposable" preserve="true" />
import { closeSync, constants, fstatSync, ftruncateSync, openSync, readSync, writeSync } from "node:fs";
import { type BinaryData, toBytes } from "../bytes.js";
import { checkBoolean, checkCount, checkOptions, describe, expected, fileError } from "../check.js";
import { flushHandles } from "../handle/cursor.js";
import { checkPread, FileLikeObject, type PreadResult } from "./file-like-object.js";

/** Node refuses to move 2 GiB or more in one call. */
const MAX_TRANSFER = 0x4000_0000;

export interface DiskFileOptions {
  /** Whether it can be opened for writing. The default is the value of `create`. */
  readonly writable?: boolean | undefined;
  /** Whether to create the file if it is missing. One that exists is left as it is. */
  readonly create?: boolean | undefined;
}

/** A file on disk. It holds a descriptor from its construction until `close`, or the end of a `using` block. */
export class DiskFile extends FileLikeObject {
  readonly #writable: boolean;
  #descriptor: number | undefined;

  /** `path` is a string or a `file:` URL. Errors from the system, such as `ENOENT`, are Node's own. */
  constructor(path: string | { readonly href: string }, options: DiskFileOptions = {}) {
    super();
    if (typeof path !== "string" && !(path instanceof URL)) {
      throw new TypeError(expected("path", "a string or a URL", path));
    }
    checkOptions(options);
    const { create = false, writable = create } = options;
    checkBoolean(create, "create");
    checkBoolean(writable, "writable");
    const access = writable ? constants.O_RDWR : constants.O_RDONLY;
    this.#writable = writable;
    this.#descriptor = openSync(path, create ? access | constants.O_CREAT : access);
    if (fstatSync(this.#descriptor).isDirectory()) {
      closeSync(this.#descriptor);
      throw fileError("EISDIR", `Cannot open ${describe(String(path))}: it is a directory`);
    }
  }

  get readable(): boolean {
    return true;
  }

  get writable(): boolean {
    return this.#writable;
  }

  override get fileno(): number {
    if (this.#descriptor === undefined) throw fileError("EBADF", "Cannot use the file: it is closed");
    return this.#descriptor;
  }

  size(): number {
    return fstatSync(this.fileno).size;
  }

  pread(offset: number, size: number, buffer?: Uint8Array): PreadResult {
    checkPread(offset, size, buffer);
    const length = Math.min(size, MAX_TRANSFER);
    const target = buffer ?? new Uint8Array(length);
    const bytesRead = readSync(this.fileno, target, 0, length, offset);
    return { bytesRead, buffer: buffer ?? target.slice(0, bytesRead) };
  }

  pwrite(offset: number, data: BinaryData): number {
    checkCount(offset, "offset");
    const bytes = toBytes(data, "data");
    return writeSync(this.#writableFileno(), bytes, 0, Math.min(bytes.length, MAX_TRANSFER), offset);
  }

  truncate(length: number): number {
    checkCount(length, "length");
    const descriptor = this.#writableFileno();
    const size = this.size();
    if (length < size) ftruncateSync(descriptor, length);
    return Math.min(length, size);
  }

  /** Flushes its handles, then releases the descriptor even if that failed. Twice is harmless. */
  close(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    try {
      flushHandles(this);
    } finally {
      this.#descriptor = undefined;
      closeSync(descriptor);
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #writableFileno(): number {
    if (!this.#writable) throw fileError("EBADF", "Cannot change the file: it needs { writable: true }");
    return this.fileno;
  }
}
