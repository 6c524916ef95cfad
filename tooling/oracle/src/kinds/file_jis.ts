import { MemFile } from "@fmt/file";
import type { Kind } from "../kind.js";
import { toHex } from "./file-replay.js";

export const kind: Kind<{ readonly encoding: string; readonly text: string; readonly encoded: string }> = {
  count: 10_000,
  sampleCount: 30,
  compare({ encoding, text, encoded }) {
    const file = new MemFile();
    const handle = file.open("w", { encoding, errors: "replace" });
    handle.write(text);
    handle.close();
    return { expected: encoded, actual: toHex(file.bytes) };
  },
};
