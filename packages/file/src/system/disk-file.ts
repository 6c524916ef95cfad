/// <reference types="node" />
/// <reference lib="esnext.disposable" preserve="true" />
import { closeSync, constants, fstatSync, ftruncateSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { type BinaryData, toBytes } from "../base/bytes.js";
import { checkBoolean, checkCount, checkOptions, fileError } from "../base/check.js";
import { warnOfMisspelt } from "../base/misspelt.js";
import { runAll } from "../base/run-all.js";
import type { PreadResult } from "../cursor/store.js";
import type { Backlog, Unflushed } from "../cursor/write-buffer.js";
import { checkPread, FileLikeObject, systemFiles } from "../store/file-like-object.js";
import { checkPath, hasCode, MAX_TRANSFER, openWith, readOnce, writeOnce } from "./descriptor.js";
import { exitBacklog } from "./exit-flush.js";

export interface DiskFileOptions {
  /** Whether it can be opened for writing. The default is the value of `create`. */
  readonly writable?: boolean | undefined;
  /** Whether to create the file if it is missing. One that exists is left as it is. */
  readonly create?: boolean | undefined;
}

/** A file on disk. It holds a descriptor from its construction until `close`, or the end of a `using` block. */
export class DiskFile extends FileLikeObject {
  readonly #writable: boolean;
  readonly #path: string | URL;
  readonly #unflushed = new Set<Unflushed>();
  #descriptor: number | undefined;
  /** A second descriptor, with which the system itself appends. It is opened for the first append. */
  #appender: number | undefined;
  /** While a handle appends, the offset that it takes for the end. */
  #appendingAt: number | undefined;

  /** `path` is a string or a `file:` URL. Errors from the system, such as `ENOENT`, are Node's own. */
  constructor(path: string | { readonly href: string }, options: DiskFileOptions = {}) {
    super();
    checkPath(path, "a string or a URL");
    checkOptions(options);
    warnOfMisspelt(options, ["writable", "create"], { write: "writable" });
    const { create = false, writable = create } = options;
    checkBoolean(create, "create");
    checkBoolean(writable, "writable");
    const access = writable ? constants.O_RDWR : constants.O_RDONLY;
    this.#writable = writable;
    this.#descriptor = openWith(
      path,
      create ? access | constants.O_CREAT : access,
      (descriptor) => descriptor,
    );
    this.#path = typeof path === "string" ? resolve(path) : path;
    if (writable) {
      const backlog = this.#backlog(JSON.stringify(String(path)));
      systemFiles.set(this, { backlog, append: (end, bytes) => this.#append(end, bytes) });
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
    const target = buffer ?? new Uint8Array(Math.min(size, MAX_TRANSFER));
    const bytesRead = readOnce(this.fileno, target, size, offset);
    return { bytesRead, buffer: buffer ?? target.slice(0, bytesRead) };
  }

  pwrite(offset: number, data: BinaryData): number {
    checkCount(offset, "offset");
    const bytes = toBytes(data, "data");
    const descriptor = this.#writableFileno();
    if (offset === this.#appendingAt) {
      this.#appender ??= openAppender(descriptor, this.#path);
      if (this.#appender !== undefined) return writeOnce(this.#appender, bytes, null);
    }
    return writeOnce(descriptor, bytes, offset);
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
      runAll([...this.#unflushed].map((writer) => () => writer.finish()));
    } finally {
      this.#descriptor = undefined;
      closeSync(descriptor);
      if (this.#appender !== undefined) closeSync(this.#appender);
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #writableFileno(): number {
    if (!this.#writable) throw fileError("EBADF", "Cannot change the file: it needs { writable: true }");
    return this.fileno;
  }

  /** An append goes through `pwrite` like any write, as a subclass may have changed that. */
  #append(end: number, bytes: Uint8Array): number {
    this.#appendingAt = end;
    try {
      return this.pwrite(end, bytes);
    } finally {
      this.#appendingAt = undefined;
    }
  }

  /** Its handles are finished when it closes, or else when the process exits. */
  #backlog(name: string): Backlog {
    const atExit = exitBacklog(name);
    return {
      add: (writer) => {
        this.#unflushed.add(writer);
        atExit.add(writer);
      },
      delete: (writer) => {
        this.#unflushed.delete(writer);
        atExit.delete(writer);
      },
    };
  }
}

/** Opens a descriptor's file again, to append. Linux can do so even after the file has been renamed. */
function openAppender(descriptor: number, path: string | URL): number | undefined {
  const original = fstatSync(descriptor, { bigint: true });
  for (const name of [`/proc/self/fd/${descriptor}`, path]) {
    try {
      const appender = openSync(name, constants.O_WRONLY | constants.O_APPEND);
      const { dev, ino } = fstatSync(appender, { bigint: true });
      if (dev === original.dev && ino === original.ino) return appender;
      closeSync(appender);
    } catch (error) {
      if (!hasCode(error, "ENOENT", "ENOTDIR", "EACCES", "EPERM")) throw error;
    }
  }
  return undefined;
}
