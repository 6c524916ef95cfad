import type { BinaryMode } from "@fmt/file";
import type { Kind } from "../kind.js";
import { fromHex, replay, type StepsCase, toHex } from "./file-replay.js";

export const kind: Kind<StepsCase> = {
  count: 20_000,
  sampleCount: 100,
  compare: (item) =>
    replay(item, (file, buffering) => {
      const handle = file.open(item.mode as BinaryMode, { buffering });
      const extras = {
        write: (hex: string) => handle.write(fromHex(hex)),
        writeLines: (lines: string[]) => handle.writeLines(lines.map(fromHex)),
        readLines: () => handle.readLines().map(toHex),
      };
      return { handle, extras };
    }),
};
