declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;
declare const performance: { now(): number };

/** The part of an `AbortSignal` that is needed here, spelt out so that users need neither DOM nor Node types. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** About 25 days. A timer set for longer fires at once. */
const MAX_MILLISECONDS = 2 ** 31 - 1;

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  return performance.now();
}

/** Calls back after a time of any length, unless the function that it returns is called first. */
export function startTimer(milliseconds: number, callback: () => void): () => void {
  let timer: unknown;
  function wait(left: number): void {
    const isLast = !(left > MAX_MILLISECONDS);
    timer = isLast
      ? setTimeout(callback, left)
      : setTimeout(() => wait(left - MAX_MILLISECONDS), MAX_MILLISECONDS);
  }
  wait(milliseconds);
  return () => clearTimeout(timer);
}

/** Resolves after that time, or as soon as the signal aborts. It leaves no timer or listener behind. */
export function sleep(milliseconds: number, signal?: Signal): Promise<void> {
  if (signal?.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const stopTimer = startTimer(milliseconds, wake);
    const stopListening = signal && onAbort(signal, wake);
    function wake(): void {
      stopTimer();
      stopListening?.();
      resolve();
    }
  });
}

/** Those who wait on one signal share one listener, since Node warns of a leak at the eleventh. */
interface Audience {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const audiences = /* @__PURE__ */ new WeakMap<Signal, Audience>();

/** Calls back when the signal aborts, unless the function that it returns is called first. */
function onAbort(signal: Signal, callback: () => void): () => void {
  const { callbacks, listener } = audiences.get(signal) ?? gather(signal);
  callbacks.add(callback);
  return () => {
    callbacks.delete(callback);
    if (callbacks.size > 0) return;
    signal.removeEventListener("abort", listener);
    audiences.delete(signal);
  };
}

function gather(signal: Signal): Audience {
  const callbacks = new Set<() => void>();
  function listener(): void {
    for (const callback of callbacks) callback();
  }
  const audience = { callbacks, listener };
  signal.addEventListener("abort", listener);
  audiences.set(signal, audience);
  return audience;
}
