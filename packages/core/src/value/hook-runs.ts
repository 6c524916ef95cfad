// Keeps the code that values bring for printing themselves from looping. A hook may print with another copy of this
// package than the one that called it, so what is running is known to the whole process.
import { processWide } from "../runtime/process-wide.js";

/** A value may have one hook of each kind, and each may build on the next. */
export type HookKind = "toString" | "pprint" | "inspect";

interface Runs {
  /** The values whose hooks are running, outermost first. */
  readonly running: unknown[];
  /** Those whose hooks have failed meanwhile. Retried by each level around them, they would take exponential time. */
  readonly failed: Set<unknown>;
}

/** Hooks may print other values that have hooks, this many deep. */
const MAX_NESTING = 100;

export function runsOf(kind: HookKind): Runs {
  return processWide(`hooks/${kind}`, () => ({ running: [], failed: new Set() }));
}

export function mayRun(kind: HookKind, value: unknown): boolean {
  const { running, failed } = runsOf(kind);
  return running.length < MAX_NESTING && !running.includes(value) && !failed.has(value);
}

/** Runs a value's hook, which fails if it throws or gives `undefined`. */
export function runHook<Result>(kind: HookKind, value: unknown, hook: () => Result): Result {
  const { running, failed } = runsOf(kind);
  let result: Result | undefined;
  running.push(value);
  try {
    result = hook();
    return result;
  } finally {
    running.pop();
    if (running.length === 0) failed.clear();
    else if (result === undefined) failed.add(value);
  }
}

/** An async hook is of no use, and its rejection would end the process. */
export function defused(result: unknown): unknown {
  if (result instanceof Promise) result.catch(() => {});
  return result;
}
