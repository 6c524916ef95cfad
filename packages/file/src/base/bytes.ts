import { expected } from "./check.js";

/** Any typed array, `DataView` or `ArrayBuffer`. */
export type BinaryData = ArrayBufferView | ArrayBufferLike;

/**
 * A `Uint8Array` in memory that is not shared, which is what `Blob`, `Response` and the like ask for. It is named by
 * way of `of`, because `Uint8Array` takes no type argument before TypeScript 5.7.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

export const NO_BYTES: Bytes = /* @__PURE__ */ new Uint8Array(0);

/** Views any binary data as bytes, without copying it. */
export function toBytes(data: BinaryData, name: string): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  // Unlike `instanceof`, the tag also knows a buffer from another realm.
  if (Object.prototype.toString.call(data).endsWith("ArrayBuffer]")) return new Uint8Array(data);
  throw new TypeError(expected(name, "a typed array, a DataView or an ArrayBuffer", data));
}

/** Copies `parts` into one new array. */
export function concat(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function startsWith(bytes: Uint8Array, prefix: Uint8Array): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}
