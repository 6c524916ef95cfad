import { describe, expect } from "vitest";
import { RUNTIMES, run } from "./run.js";

/** Declares the tests once for each runtime. Their `play` also checks that the terminal is left fit for use. */
export function inEachRuntime(declare) {
  for (const runtime of RUNTIMES) {
    const play = async (source, { status = 0, ...settings } = {}) => {
      const outcome = await run(runtime, source, settings);
      expect(outcome.status, outcome.screen.join("\n")).toBe(status);
      expect(outcome.health).toEqual({ editsLines: true, showsCursor: true, wraps: true, isPlain: true });
      return outcome;
    };
    describe.runIf(runtime.isInstalled)(runtime.name, () => declare(play, runtime.name));
  }
}
