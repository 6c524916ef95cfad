import { expect } from "vitest";
import { MemFile } from "./mem-file.js";

export const utf8 = (text) => new TextEncoder().encode(text);
export const fileOf = (...parts) => new MemFile(Buffer.concat(parts.map((part) => Buffer.from(part))));
export const textOf = (file) => Buffer.from(file.bytes).toString();
export const withCode = (code) => expect.objectContaining({ code });

/** Moves one byte a call, and fails once it has moved `budget` of them. */
export class FlakyFile extends MemFile {
  budget = Infinity;

  pread(offset, size, buffer) {
    this.#spend();
    return super.pread(offset, Math.min(size, 1), buffer);
  }

  pwrite(offset, data) {
    this.#spend();
    return super.pwrite(offset, data.subarray(0, 1));
  }

  #spend() {
    if (this.budget-- <= 0) throw new Error("The device failed");
  }
}
