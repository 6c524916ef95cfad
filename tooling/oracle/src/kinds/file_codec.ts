import type { FileOpenOptions } from "@fmt/file";
import type { Kind } from "../kind.js";
import { atEveryBufferSize, toHex } from "./file-replay.js";

interface CodecCase extends FileOpenOptions {
  readonly bytes: string;
  readonly text: string;
  readonly decoded: string | number;
  readonly encoded: string | number;
}

/** The result of `action`, or the byte offset that its error names. */
function resultOrOffset(action: () => string): string | number {
  try {
    return action();
  } catch (error) {
    return Number(/byte offset (\d+)/.exec(String(error))?.[1]);
  }
}

export const kind: Kind<CodecCase> = {
  count: 30_000,
  sampleCount: 180,
  compare: ({ encoding, errors, bytes, text, decoded, encoded }) =>
    atEveryBufferSize({ decoded, encoded }, { start: bytes, mode: "r" }, (file, buffering) => {
      const options = { encoding, errors, buffering, newline: "" } as const;
      return {
        decoded: resultOrOffset(() => file.open("r", options).read()),
        encoded: resultOrOffset(() => {
          const handle = file.open("w", options);
          handle.write(text);
          handle.close();
          return toHex(file.bytes);
        }),
      };
    }),
};
