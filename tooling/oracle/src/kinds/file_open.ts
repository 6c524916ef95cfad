import { type FileOpenOptions, OpenOptions } from "@fmt/file";
import type { Kind } from "../kind.js";

interface OpenCase {
  readonly mode: string;
  readonly options: FileOpenOptions;
  readonly result: object | null;
}

function parse({ mode, options }: OpenCase): object | null {
  try {
    const { readable, writable, create, truncate, seekToEnd, binary, lineBuffering, byteBuffering } =
      OpenOptions.parse(mode, options);
    return {
      readable,
      writable,
      create,
      truncate,
      seekToEnd,
      binary,
      lineBuffering,
      buffered: byteBuffering > 0,
    };
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return null;
    throw error;
  }
}

export const kind: Kind<OpenCase> = {
  count: 20_000,
  sampleCount: 150,
  compare: (item) => ({ expected: item.result, actual: parse(item) }),
};
