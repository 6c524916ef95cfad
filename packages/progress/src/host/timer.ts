type Timer = number | { unref(): void };

interface Host {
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
