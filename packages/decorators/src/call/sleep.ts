declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** The part of an `AbortSignal` that is needed here, spelt out so that users need neither DOM nor Node types. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** About 25 days. A timer set for longer fires at once. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** Resolves after that many seconds, or as soon as the signal aborts. It leaves no timer or listener behind. */
export function sleep(seconds: number, signal: Signal | undefined): Promise<void> {
  if (signal?.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(wake, Math.min(seconds * 1000, MAX_MILLISECONDS));
    signal?.addEventListener("abort", wake);
    function wake(): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", wake);
      resolve();
    }
  });
}
