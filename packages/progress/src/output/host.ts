import type { TextStream } from "@fmt/core";

/** What a stream has when it leads to a terminal. */
export interface TerminalStream extends TextStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
}

type Timer = number | { unref(): void };

interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    on?(event: "exit", listener: () => void): unknown;
    off?(event: "exit", listener: () => void): unknown;
  };
  readonly Deno?: {
    readonly noColor: boolean;
    readonly permissions: { querySync(request: { name: "env"; variable: string }): { state: string } };
    unrefTimer(timer: number): void;
  };
  setInterval(callback: () => void, milliseconds: number): Timer;
  clearInterval(timer: Timer): void;
}

const host = globalThis as unknown as Host;

/** Whether lines can be drawn again in place. */
export function isInteractive(stream: TerminalStream): boolean {
  if (!stream.isTTY) return false;
  return variable("TERM") !== "dumb" && ["", "0", "false"].includes(variable("CI"));
}

export function wantsColour(): boolean {
  return !host.Deno?.noColor && variable("NO_COLOR") === "";
}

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

/** An environment variable, or "" if it is not set or may not be read. */
function variable(name: string): string {
  try {
    // Without permission, Deno would stop the job to ask the user for it.
    if (host.Deno && host.Deno.permissions.querySync({ name: "env", variable: name }).state !== "granted")
      return "";
    return host.process?.env?.[name] ?? "";
  } catch {
    return "";
  }
}
