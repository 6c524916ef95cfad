import type { FileOpenOptions, TextMode } from "@fmt/file";
import type { Kind } from "../kind.js";
import { replay, type StepsCase } from "./file-replay.js";

export const kind: Kind<StepsCase & { readonly options: FileOpenOptions }> = {
  count: 30_000,
  sampleCount: 110,
  compare: (item) =>
    replay(item, (file, buffering) => {
      const handle = file.open(item.mode as TextMode, { ...item.options, buffering });
      const marks = [0];
      const extras = {
        lines: () => [...handle],
        mark: () => void marks.push(handle.tell()),
        back: (index: number) => void handle.seek(marks[index] as number),
        forget: () => void marks.splice(1),
      };
      return { handle, extras };
    }),
};
