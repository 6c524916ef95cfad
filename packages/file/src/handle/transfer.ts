// The only calls of a store's `pread` and `pwrite`. A store is the user's code, so its answers are checked.
import { type Bytes, concat } from "../bytes.js";
import { checkCount, expected, fileError } from "../check.js";
import { DEFAULT_BUFFER_SIZE } from "../open-options.js";
import type { FileLikeObject } from "../store/file-like-object.js";

export function sizeOf(store: FileLikeObject): number {
  const size = store.size();
  checkCount(size, "the result of size()");
  return size;
}

/** Reads `size` bytes into a new array, or fewer if the file ends first. */
export function readRange(store: FileLikeObject, offset: number, size: number): Bytes {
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

function readExactly(store: FileLikeObject, offset: number, size: number): Bytes {
  const bytes = new Uint8Array(size);
  for (let done = 0; done < size; ) {
    const target = done === 0 ? bytes : bytes.subarray(done);
    const { bytesRead, buffer } = store.pread(offset + done, target.length, target) ?? {};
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
export function writeSome(store: FileLikeObject, offset: number, bytes: Uint8Array): number {
  const taken = store.pwrite(offset, bytes);
  checkCount(taken, "the result of pwrite()", 0, bytes.length);
  if (taken === 0) throw fileError("EIO", `Cannot write at byte offset ${offset}: the file took no bytes`);
  return taken;
}
