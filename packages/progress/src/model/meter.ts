import { describe, expected, isPlainObject } from "@fmt/core/kit";
import { type Clock, readClock, type Start, secondsSince } from "./clock.js";

/** What counters and bars both take. */
export interface MeterOptions {
  /** The expected count. `null` or `NaN`, as a missing `Content-Length` gives, means that it is unknown. */
  readonly total?: number | null | undefined;
  /** The count already done, when resuming. It is no part of the rate. Default: 0. */
  readonly initial?: number | undefined;
  /** Gives seconds, for tests and simulations. Default: a monotonic clock. */
  readonly clock?: Clock | undefined;
}

/** What `Custom` must be to name counters: amounts, under any name that is not a field's. */
export type Counters<Custom> = object & {
  readonly [Name in keyof Custom]: Name extends keyof Reading ? never : number;
};

export interface Reading {
  readonly count: number;
  /** Seconds since the start. */
  readonly time: number;
  /** New work a second; 0 until time has passed. */
  readonly rate: number;
  readonly total: number | undefined;
  /** From 0 to 1, even past the total. Unknown without a total. */
  readonly fraction: number | undefined;
  /** Seconds left. Unknown without a total, or without a rate. */
  readonly eta: number | undefined;
}

/** What a `format` function gets. Any other name is a named counter, which is 0 until it is raised. */
export type ProgressFields = Reading & Readonly<Record<string, number>>;

const FIELD_NAMES = ["count", "time", "rate", "total", "fraction", "eta"];

/** The one model of count, rate and ETA. It prints nothing. */
export class Meter {
  readonly clock: Clock;
  readonly createdAt: number;
  /** The names that no counter may take. */
  readonly fieldNames: readonly string[];
  readonly #timeOrigin: number;
  readonly #workOrigin: number;
  readonly #counters = new Map<string, number>();
  #total: number | undefined;
  #initial: number;
  #count = 0;

  /** `otherFields` are the names that the owner adds to each reading, which no counter may take. */
  constructor(
    { total, initial = 0, clock, start }: MeterOptions & { readonly start?: Start | undefined },
    otherFields: readonly string[] = [],
  ) {
    this.setTotal(total);
    checkAmount(initial, "initial");
    this.#count = this.#initial = initial;
    this.fieldNames = [...FIELD_NAMES, ...otherFields];
    this.clock = readClock(clock);
    this.createdAt = this.clock();
    this.#timeOrigin = this.createdAt - (start === undefined ? 0 : secondsSince(start));
    // When resuming, the time before now went into the initial count.
    this.#workOrigin = initial > 0 ? this.createdAt : this.#timeOrigin;
  }

  get count(): number {
    return this.#count;
  }

  get total(): number | undefined {
    return this.#total;
  }

  setTotal(total: number | null | undefined): void {
    const isKnown = total !== undefined && total !== null && !Number.isNaN(total);
    if (isKnown) checkAmount(total, "total");
    this.#total = isKnown ? total : undefined;
  }

  set(count: number): void {
    checkAmount(count, "count");
    this.#count = count;
    // Work that is done again is new work.
    this.#initial = Math.min(this.#initial, count);
  }

  wasRaised(name: string): boolean {
    return this.#counters.has(name);
  }

  /** Adds everything, or throws and adds nothing. */
  add(amount: number, counters: object | undefined): void {
    checkAmount(amount, "count");
    const count = this.#count + amount;
    checkAmount(count, "the new count");
    if (counters !== undefined) this.#raise(counters);
    this.#count = count;
  }

  /** The fields at `now`, by the average rate unless another is given. */
  read(now: number, rate = perSecond(this.#count - this.#initial, now - this.#workOrigin)): ProgressFields {
    const count = this.#count;
    const total = this.#total;
    const reading: Reading = {
      count,
      time: now - this.#timeOrigin,
      rate,
      total,
      ...outlook(count, total, rate),
    };
    return { ...reading, ...Object.fromEntries(this.#counters) } as ProgressFields;
  }

  #raise(counters: object): void {
    if (!isPlainObject(counters)) {
      throw new TypeError(expected("the named counters", "an object such as { files: 1 }", counters));
    }
    const sums = Object.entries(counters).map(([name, amount]) => ({ name, sum: this.#sum(name, amount) }));
    for (const { name, sum } of sums) this.#counters.set(name, sum);
  }

  #sum(name: string, amount: unknown): number {
    if (this.fieldNames.includes(name)) {
      throw new RangeError(expected("a counter's name", `none of ${this.fieldNames.join(", ")}`, name));
    }
    const sum = typeof amount === "number" ? (this.#counters.get(name) ?? 0) + amount : Number.NaN;
    if (Number.isFinite(sum)) return sum;
    throw badNumber(`the counter ${describe(name)}`, "a finite number", amount);
  }
}

/** A rate that is always finite: 0 where no time has passed. */
export function perSecond(work: number, seconds: number): number {
  const rate = work / seconds;
  return rate > 0 && rate < Infinity ? rate : 0;
}

function outlook(count: number, total: number | undefined, rate: number): Pick<Reading, "fraction" | "eta"> {
  if (total === undefined) return { fraction: undefined, eta: undefined };
  if (count >= total) return { fraction: 1, eta: 0 };
  const eta = (total - count) / rate;
  return { fraction: count / total, eta: eta < Infinity ? eta : undefined };
}

function checkAmount(value: number, name: string): void {
  if (!(Number.isFinite(value) && value >= 0)) throw badNumber(name, "a finite number, 0 or more", value);
}

export function badNumber(name: string, rule: string, value: unknown): Error {
  return new (typeof value === "number" ? RangeError : TypeError)(expected(name, rule, value));
}
