/// <reference types="node" />
import { closeSync, fstatSync, openSync, readSync, type Stats, writeSync } from "node:fs";
import { describe, expected, fileError } from "../base/check.js";

/** Node refuses to move 2 GiB or more in one call. */
export const MAX_TRANSFER = 0x4000_0000;

const FIRST_PAUSE_MS = 0.05;
const LONGEST_PAUSE_MS = 10;

export function checkPath(path: unknown, rule: string): asserts path is string | URL {
  if (typeof path !== "string" && !(path instanceof URL)) throw new TypeError(expected("path", rule, path));
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code as string);
}

/** Opens a file and hands its descriptor to `adopt`. If that fails, the descriptor is closed. */
export function openWith<Owner>(
  path: string | URL,
  flags: number,
  adopt: (descriptor: number, stats: Stats) => Owner,
): Owner {
  const descriptor = openSync(path, flags);
  try {
    return adopt(descriptor, fileStats(descriptor, String(path)));
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}

/** What a descriptor leads to. It refuses a directory, which the system would open for reading. */
export function fileStats(descriptor: number, name: string | number): Stats {
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) throw fileError("EISDIR", `Cannot open ${describe(name)}: it is a directory`);
  return stats;
}

/** One read, at `offset` or else at the descriptor's own position. No bytes means the end. */
export function readOnce(
  descriptor: number,
  target: Uint8Array,
  size: number,
  offset: number | null,
): number {
  try {
    return whenReady(() => readSync(descriptor, target, 0, Math.min(size, MAX_TRANSFER), offset));
  } catch (error) {
    // This is how Windows says that a pipe has ended.
    if (hasCode(error, "EOF")) return 0;
    throw error;
  }
}

/** One write, at `offset` or else at the descriptor's own position. It may take only some of the bytes. */
export function writeOnce(descriptor: number, bytes: Uint8Array, offset: number | null): number {
  return whenReady(() => writeSync(descriptor, bytes, 0, Math.min(bytes.length, MAX_TRANSFER), offset));
}

/** Waits out a descriptor that does not block, as Node makes a pipe once `process.stdout` or `stdin` is used. */
function whenReady(transfer: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      if (!hasCode(error, "EAGAIN", "EINTR")) throw error;
    }
    // Node has no way to wait on a descriptor in step, so this sleeps.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
}
