import { printsNatively } from "./environment.js";
import { warnOfError } from "./warn.js";

export interface Exit {
  /** Whether the runtime may have printed an uncaught error already, which has moved the cursor. */
  readonly isAfterReport: boolean;
}

type Subscribe = (event: string, listener: (code: number) => void) => unknown;

interface Host {
  readonly Bun?: object;
  readonly process?: {
    readonly on?: Subscribe;
    readonly prependListener?: Subscribe;
    readonly off?: Subscribe;
    listenerCount?(event: string): number;
  };
}

const host = globalThis as unknown as Host;

/** They share their listeners, since Node warns about more than ten. */
const callbacks = /* @__PURE__ */ new Set<(exit: Exit) => void>();

/** Calls back if the process ends other than by a signal, in Bun maybe twice. Returns what cancels it. */
export function atExit(callback: (exit: Exit) => void): () => void {
  if (callbacks.size === 0) listen();
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size > 0) return;
    host.process?.off?.("exit", onExit);
    host.process?.off?.("uncaughtExceptionMonitor", onUncaught);
  };
}

function listen(): void {
  // Node reports an uncaught error after the exit listeners. Bun does so before them, so ours has to be the
  // first to hear of it. Deno runs none.
  host.process?.[host.Bun ? "prependListener" : "on"]?.("exit", onExit);
  if (printsNatively()) host.process?.on?.("uncaughtExceptionMonitor", onUncaught);
}

function onExit(code: number): void {
  run({ isAfterReport: Boolean(host.Bun) && code === 1 });
}

function onUncaught(): void {
  if (host.process?.listenerCount?.("uncaughtException") === 0) run({ isAfterReport: false });
}

function run(exit: Exit): void {
  for (const callback of callbacks) {
    try {
      callback(exit);
    } catch (error) {
      // Whatever a format or a stream throws here would change the exit status.
      warnOfError(error);
    }
  }
}
