/// <reference types="node" />
import { close, closeSync, constants, statSync } from "node:fs";
import { isatty } from "node:tty";
import { checkCount } from "../base/check.js";
import type { BinaryHandle } from "../handle/binary-handle.js";
import { createHandle, type HandleFor, type OptionsFor } from "../handle/create-handle.js";
import type { TextHandle } from "../handle/text-handle.js";
import type { ValidMode } from "../options/mode.js";
import { type FileOpenOptions, OpenOptions } from "../options/open-options.js";
import { checkPath, fileStats, hasCode, openWith } from "./descriptor.js";
import { cursorOn, isSeekable, positionOf } from "./descriptor-cursor.js";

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
  const optionsFor = (descriptor: number): OpenOptions =>
    isatty(descriptor) ? OpenOptions.parse(mode, { ...options, isatty: true }) : parsed;

  if (typeof path === "number") {
    checkCount(path, "the descriptor");
    const canSeek = isSeekable(path, fileStats(path, path)) && path >= FIRST_ORDINARY_DESCRIPTOR;
    const offset = canSeek ? positionOf(path) : undefined;
    const source = {
      descriptor: path,
      name: `descriptor ${path}`,
      readable: parsed.readable,
      appends: false,
      offset,
    };
    return createHandle(cursorOn(source, parsed), optionsFor(path));
  }

  checkPath(path, "a string, a URL or a descriptor");
  const openAs = (readable: boolean): BinaryHandle | TextHandle =>
    openWith(path, flagsOf(mode, parsed, readable), (descriptor, stats) => {
      const offset = isSeekable(descriptor, stats) ? 0 : undefined;
      const source = {
        descriptor,
        name: JSON.stringify(String(path)),
        readable,
        appends: parsed.seekToEnd,
        offset,
      };
      const cursor = cursorOn(source, parsed, () => {
        dropped().unregister(source);
        closeSync(descriptor);
      });
      const handle = createHandle(cursor, optionsFor(descriptor));
      dropped().register(cursor, descriptor, source);
      return handle;
    });

  // Appended text follows the file's byte-order mark, so it takes a look at the file where that is allowed.
  const looksAtHead = parsed.seekToEnd && !parsed.binary && !parsed.readable;
  if (looksAtHead && statSync(path, { throwIfNoEntry: false })?.isFile()) {
    try {
      return openAs(true);
    } catch (error) {
      if (!hasCode(error, "EACCES", "EPERM")) throw error;
    }
  }
  return openAs(parsed.readable);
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
