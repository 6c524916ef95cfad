/// <reference types="node" />
import { fstatSync, ftruncateSync, readFileSync, type Stats } from "node:fs";
import { isatty } from "node:tty";
import type { Cursor } from "../cursor/cursor.js";
import type { Store } from "../cursor/store.js";
import { StoreCursor } from "../cursor/store-cursor.js";
import { StreamCursor } from "../cursor/stream-cursor.js";
import type { OpenOptions } from "../options/open-options.js";
import { hasCode, readOnce, writeOnce } from "./descriptor.js";
import { exitBacklog } from "./exit-flush.js";

/** A descriptor, and what is known of it. */
export interface Source {
  readonly descriptor: number;
  /** For messages. */
  readonly name: string;
  readonly readable: boolean;
  /** Whether the system puts every write at the end. */
  readonly appends: boolean;
  /** The descriptor's own position. Without one, it is read and written in order. */
  readonly offset: number | undefined;
}

export function isSeekable(descriptor: number, stats: Stats): boolean {
  return stats.isFile() || stats.isBlockDevice() || (stats.isCharacterDevice() && !isatty(descriptor));
}

/** Where a descriptor stands. Node cannot ask, so only Linux tells, and elsewhere only an empty file is sure. */
export function positionOf(descriptor: number): number | undefined {
  try {
    const position = /^pos:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1"))?.[1];
    if (position !== undefined) return Number(position);
  } catch (error) {
    if (hasCode(error, "EMFILE", "ENFILE")) throw error;
  }
  return fstatSync(descriptor).size === 0 ? 0 : undefined;
}

export function cursorOn(source: Source, options: OpenOptions, close?: () => void): Cursor {
  const { descriptor, name, offset } = source;
  const backlog = options.writable ? exitBacklog(name) : undefined;
  if (offset === undefined) {
    const receive = (target: Uint8Array): number => readOnce(descriptor, target, target.length, null);
    const send = (bytes: Uint8Array): number => writeOnce(descriptor, bytes, null);
    return new StreamCursor({ receive, send, backlog, close }, options);
  }
  const store = storeOn(source, offset);
  return new StoreCursor(store, options, { backlog, resize: store.truncate, close }, offset);
}

/** Work that goes on from the descriptor's own position moves it, so that others who use it carry on from there. */
function storeOn({ descriptor, readable, appends }: Source, start: number): Store {
  let position: number | undefined = start;
  function at(offset: number, transfer: (offset: number | null) => number): number {
    if (offset !== position) return transfer(offset);
    const size = transfer(null);
    position += size;
    return size;
  }
  return {
    readable,
    size: () => fstatSync(descriptor).size,
    pread(offset, size, buffer) {
      return { bytesRead: at(offset, (place) => readOnce(descriptor, buffer, size, place)), buffer };
    },
    pwrite(offset, bytes) {
      if (!appends) return at(offset, (place) => writeOnce(descriptor, bytes, place));
      position = undefined;
      return writeOnce(descriptor, bytes, null);
    },
    truncate(size) {
      ftruncateSync(descriptor, size);
      return size;
    },
  };
}
