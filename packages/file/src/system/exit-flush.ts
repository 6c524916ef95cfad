/// <reference types="node" />

import process from "node:process";
import { isMainThread } from "node:worker_threads";
import { showControls } from "../base/check.js";
import type { Backlog, Unflushed } from "../cursor/write-buffer.js";
import { writeOnce } from "./descriptor.js";

const STANDARD_ERROR = 2;

/** Every copy of this package finds the one record under this key, so its shape is a promise between versions. */
const EXIT_FLUSH = /* @__PURE__ */ Symbol.for("@fmt/file/exit-flush");

interface ExitFlush {
  /** Each writer that holds something, with the name of its file. One that is closed or flushed is not here. */
  readonly writers: Map<Unflushed, string>;
  hasRun: boolean;
}

/** The backlog of one file, which is flushed when the process exits. */
export function exitBacklog(name: string): Backlog {
  const state = exitFlush();
  return {
    add(writer) {
      state.writers.set(writer, name);
      // What a program's own exit listener writes has no later chance. The flag tells even a copy loaded by one.
      if (state.hasRun || Reflect.get(process, "_exiting")) writer.flush();
      else if (!isMainThread) flushBeforeWaiting(state);
    },
    delete: (writer) => void state.writers.delete(writer),
  };
}

let isFlushDue = false;

/** A worker that is terminated, or whose process exits, gets no exit event. So it waits with nothing buffered. */
function flushBeforeWaiting(state: ExitFlush): void {
  if (isFlushDue) return;
  isFlushDue = true;
  process.nextTick(() => {
    isFlushDue = false;
    flushAll(state);
  });
}

function flushAll({ writers }: ExitFlush): void {
  for (const writer of [...writers.keys()]) {
    try {
      writer.flush();
    } catch {
      // The bytes stay in the buffer, and the next flush, the close or the exit reports the failure.
    }
  }
}

function exitFlush(): ExitFlush {
  if (EXIT_FLUSH in process) return process[EXIT_FLUSH] as ExitFlush;
  const state: ExitFlush = { writers: new Map(), hasRun: false };
  Object.defineProperty(process, EXIT_FLUSH, { value: state });
  // This listener must not be the one too many that sets off Node's warning of a leak.
  const allowed = process.getMaxListeners();
  if (allowed > 0) process.setMaxListeners(allowed + 1);
  // It goes first, since a listener that throws or exits stops those after it.
  process.prependListener("exit", () => finishAll(state));
  // Deno gives no exit event after an uncaught error.
  process.prependListener("uncaughtExceptionMonitor", () => flushAll(state));
  return state;
}

function finishAll(state: ExitFlush): void {
  state.hasRun = true;
  for (const [writer, name] of [...state.writers]) {
    try {
      writer.finish();
    } catch (error) {
      if (!Number(process.exitCode)) process.exitCode = 1;
      const reason = error instanceof Error ? error.message : String(error);
      report(showControls(`@fmt/file: Cannot flush ${name} at exit, so what was written is lost: ${reason}`));
    }
  }
}

function report(message: string): void {
  try {
    writeOnce(STANDARD_ERROR, new TextEncoder().encode(`${message}\n`), null);
  } catch {
    // Standard error has failed as well. The exit code still tells, and the other files still have their turn.
  }
}
