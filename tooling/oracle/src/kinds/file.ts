import type { BinaryMode } from "@fmt/file";
import type { Kind } from "../kind.js";
import { fromHex, replay, type StepsCase } from "./file-replay.js";

export const kind: Kind<StepsCase> = {
  count: 20_000,
  sampleCount: 100,
  compare: (item) =>
    replay(item, (file, buffering) => {
      const handle = file.open(item.mode as BinaryMode, { buffering });
      return { handle, extras: { write: (hex: string) => handle.write(fromHex(hex)) } };
    }),
};
