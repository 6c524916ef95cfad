// The only calls of a store's methods. A store is the user's code, so its answers are checked.
import { type Bytes, concat } from "../base/bytes.js";
import { checkCount, expected, fileError } from "../base/check.js";
import { DEFAULT_BUFFER_SIZE, type OpenOptions } from "../options/open-options.js";

export interface PreadResult {
  /** How many bytes were read. 0 means the end of the file. */
  readonly bytesRead: number;
  /** Holds those bytes at its start. */
  readonly buffer: Uint8Array;
}

/** What a cursor needs of a `FileLikeObject`. */
export interface Store {
  readonly readable: boolean;
  size(): number;
  pread(offset: number, size: number, buffer: Uint8Array): PreadResult;
  pwrite(offset: number, bytes: Uint8Array): number;
  truncate(length: number): number;
}

/** Refuses a store before anything is done to it, if a method that the mode needs is declared `async`. */
export function checkSynchronous(store: Store, { readable, writable }: OpenOptions): void {
  const needs = { size: true, pread: readable, pwrite: writable, truncate: writable };
  for (const [method, isNeeded] of Object.entries(needs)) {
    const kind = Object.prototype.toString.call(Reflect.get(store, method));
    if (isNeeded && kind === "[object AsyncFunction]") throw promised(method);
  }
}

function answerOf<Answer>(method: string, answer: Answer): Answer {
  if (typeof (answer as PromiseLike<unknown> | undefined)?.then !== "function") return answer;
  // A rejection that nobody awaits would end the process, and hide the error that says what is wrong.
  if (answer instanceof Promise) answer.catch(() => {});
  throw promised(method);
}

function promised(method: string): TypeError {
  return new TypeError(
    `Expected the result of ${method}() at once, got a promise: stores are synchronous. ` +
      "Fetch the bytes first, and put them in a MemFile",
  );
}

export function sizeOf(store: Store): number {
  const size = answerOf("size", store.size());
  checkCount(size, "the result of size()");
  return size;
}

export function truncate(store: Store, length: number): void {
  answerOf("truncate", store.truncate(length));
}

/** Reads `size` bytes into a new array, or fewer if the file ends first. */
export function readRange(store: Store, offset: number, size: number): Bytes {
  if (size <= DEFAULT_BUFFER_SIZE) return readExactly(store, offset, size);
  // The file's size bounds the memory to set aside. Only an empty read marks the end, as /proc files report 0.
  const parts: Bytes[] = [];
  for (let done = 0; done < size; ) {
    const wanted = Math.min(size - done, Math.max(sizeOf(store) - offset - done, DEFAULT_BUFFER_SIZE));
    const part = readExactly(store, offset + done, wanted);
    if (part.length > 0) parts.push(part);
    if (part.length < wanted) break;
    done += wanted;
  }
  return parts.length === 1 ? (parts[0] as Bytes) : concat(parts);
}

function readExactly(store: Store, offset: number, size: number): Bytes {
  const bytes = new Uint8Array(size);
  for (let done = 0; done < size; ) {
    const target = done === 0 ? bytes : bytes.subarray(done);
    const { bytesRead, buffer } = answerOf("pread", store.pread(offset + done, target.length, target)) ?? {};
    checkCount(bytesRead, "the bytesRead of pread()", 0, target.length);
    if (bytesRead === 0) return bytes.slice(0, done);
    if (buffer !== target) {
      if (!(buffer?.length >= bytesRead)) {
        throw new TypeError(
          expected("the buffer of pread()", `a Uint8Array of ${bytesRead} bytes or more`, buffer),
        );
      }
      target.set(buffer.subarray(0, bytesRead));
    }
    done += bytesRead;
  }
  return bytes;
}

/** Writes at least one of `bytes`, and returns how many the store took. */
export function writeSome(store: Pick<Store, "pwrite">, offset: number, bytes: Uint8Array): number {
  const taken = answerOf("pwrite", store.pwrite(offset, bytes));
  checkCount(taken, "the result of pwrite()", 0, bytes.length);
  if (taken === 0) throw fileError("EIO", `Cannot write at byte offset ${offset}: the file took no bytes`);
  return taken;
}
