import { checkFunction, expected, toMilliseconds } from "@fmt/core/kit";

/** Gives seconds from any fixed origin. */
export type Clock = () => number;

/** Seconds since 1970, a `Date` or a Temporal instant. */
export type Start = number | Date | { readonly epochMilliseconds: number };

interface Host {
  readonly process?: { readonly hrtime?: () => readonly [seconds: number, nanoseconds: number] };
  readonly performance: { now(): number };
}

/** The user's clock with its readings checked, or else a monotonic one. */
export function readClock(clock: Clock | undefined): Clock {
  if (clock === undefined) return monotonicClock();
  checkFunction(clock, "clock");
  return () => {
    const seconds = clock();
    if (Number.isFinite(seconds)) return seconds;
    throw new TypeError(expected("the result of clock", "a finite number of seconds", seconds));
  };
}

function monotonicClock(): Clock {
  const { process, performance } = globalThis as unknown as Host;
  const hrtime = process?.hrtime;
  if (!hrtime) return () => performance.now() / 1e3;
  // The reading is most of what a tick costs, and on Node this one is cheaper than `performance.now`.
  return () => {
    const time = hrtime();
    return time[0] + time[1] * 1e-9;
  };
}

/** How long ago `start` was, by the wall clock. */
export function secondsSince(start: Start): number {
  if (typeof start === "string")
    throw new TypeError(expected("start", "seconds since 1970 or a Date", start));
  return Date.now() / 1e3 - toMilliseconds(start, "start") / 1e3;
}
