/// <reference types="node" />
import { close, closeSync, constants, statSync } from "node:fs";
import { isatty } from "node:tty";
import { checkCount } from "../base/check.js";
import type { Cursor } from "../cursor/cursor.js";
import type { BinaryHandle } from "../handle/binary-handle.js";
import { createHandle, type HandleFor, type OptionsFor } from "../handle/create-handle.js";
import type { TextHandle } from "../handle/text-handle.js";
import type { ValidMode } from "../options/mode.js";
import { type FileOpenOptions, OpenOptions } from "../options/open-options.js";
import { checkPath, fileStats, hasCode, openWith } from "./descriptor.js";
import { cursorOn, isSeekable, positionOf, type Source } from "./descriptor-cursor.js";

interface Opened {
  readonly descriptor: number;
  readonly cursor: Cursor;
}

/** Standard input, output and error come before this. */
const FIRST_ORDINARY_DESCRIPTOR = 3;

let registry: FinalizationRegistry<number> | undefined;

/** Closes the descriptors of handles that are dropped. One with anything to flush is held until the exit. */
function dropped(): FinalizationRegistry<number> {
  registry ??= new FinalizationRegistry((descriptor) => close(descriptor, () => {}));
  return registry;
}

/**
 * Python's `open`. `path` is a string, a `file:` URL or a descriptor. Closing the handle releases the descriptor,
 * unless it was given one. What has not been flushed when the process exits is flushed then.
 */
export function open<Mode extends string = "r">(
  path: string | { readonly href: string } | number,
  mode?: ValidMode<Mode>,
  options?: OptionsFor<Mode>,
): HandleFor<Mode>;
export function open(path: unknown, mode = "r", options: FileOpenOptions = {}): BinaryHandle | TextHandle {
  // Bad arguments are refused before a file is created or emptied.
  const parsed = OpenOptions.parse(mode, options);
  const { descriptor, cursor } =
    typeof path === "number" ? borrow(path, parsed) : openPath(path, mode, parsed);
  return createHandle(
    cursor,
    isatty(descriptor) ? OpenOptions.parse(mode, { ...options, isatty: true }) : parsed,
  );
}

function borrow(descriptor: number, options: OpenOptions): Opened {
  checkCount(descriptor, "the descriptor");
  const stats = fileStats(descriptor, descriptor);
  const canSeek = descriptor >= FIRST_ORDINARY_DESCRIPTOR && isSeekable(descriptor, stats);
  const offset = canSeek ? positionOf(descriptor) : undefined;
  const name = `descriptor ${descriptor}`;
  const source = { descriptor, name, readable: options.readable, appends: false, offset };
  return { descriptor, cursor: cursorOn(source, options) };
}

function openPath(path: unknown, mode: string, options: OpenOptions): Opened {
  checkPath(path, "a string, a URL or a descriptor");
  const name = JSON.stringify(String(path));
  const openAs = (readable: boolean): Opened =>
    openWith(path, flagsOf(mode, options, readable), (descriptor, stats) => {
      const offset = isSeekable(descriptor, stats) ? 0 : undefined;
      return own({ descriptor, name, readable, appends: options.seekToEnd, offset }, options);
    });

  // Appended text follows the file's byte-order mark, so it takes a look at the file where that is allowed.
  const looksAtHead = options.seekToEnd && !options.binary && !options.readable;
  if (looksAtHead && statSync(path, { throwIfNoEntry: false })?.isFile()) {
    try {
      return openAs(true);
    } catch (error) {
      if (!hasCode(error, "EACCES", "EPERM")) throw error;
    }
  }
  return openAs(options.readable);
}

/** Makes a cursor that releases its descriptor when it is closed or dropped. */
function own(source: Source, options: OpenOptions): Opened {
  const { descriptor } = source;
  const cursor = cursorOn(source, options, () => {
    dropped().unregister(source);
    closeSync(descriptor);
  });
  dropped().register(cursor, descriptor, source);
  return { descriptor, cursor };
}

function flagsOf(
  mode: string,
  { writable, create, truncate, seekToEnd }: OpenOptions,
  readable: boolean,
): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = constants;
  let flags = writable ? (readable ? O_RDWR : O_WRONLY) : O_RDONLY;
  if (create) flags |= O_CREAT;
  if (truncate) flags |= O_TRUNC;
  if (seekToEnd) flags |= O_APPEND;
  return mode.includes("x") ? flags | O_EXCL : flags;
}
