type Timer = number | { unref(): void };

interface Host {
  readonly process?: {
    on?(event: "exit", listener: () => void): unknown;
    off?(event: "exit", listener: () => void): unknown;
  };
  readonly Deno?: { unrefTimer(timer: number): void };
  setInterval(callback: () => void, milliseconds: number): Timer;
  clearInterval(timer: Timer): void;
}

const host = globalThis as unknown as Host;

/** Calls back at intervals, without keeping the process alive. Returns what stops it. */
export function repeatInBackground(callback: () => void, seconds: number): () => void {
  const timer = host.setInterval(callback, seconds * 1e3);
  if (typeof timer === "number") host.Deno?.unrefTimer(timer);
  else timer.unref();
  return () => host.clearInterval(timer);
}

const exitCallbacks = /* @__PURE__ */ new Set<() => void>();

function runExitCallbacks(): void {
  for (const callback of exitCallbacks) callback();
}

/** Calls back if the process ends, other than by a signal. Returns what cancels it. */
export function atExit(callback: () => void): () => void {
  // All share one listener, since Node warns about more than ten.
  if (exitCallbacks.size === 0) host.process?.on?.("exit", runExitCallbacks);
  exitCallbacks.add(callback);
  return () => {
    exitCallbacks.delete(callback);
    if (exitCallbacks.size === 0) host.process?.off?.("exit", runExitCallbacks);
  };
}
