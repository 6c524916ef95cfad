import { perSecond } from "./meter.js";

/** Work this many seconds old counts 1/e as much as new work. */
const MEMORY_SECONDS = 3;
/** However far apart the steps of a slow job are, each keeps this much of those before it. */
const LEAST_KEPT = 0.5;

/** A smoothed rate: the work done over the time it took, with the past fading from both. */
export class RecentRate {
  #count: number;
  #countedAt: number;
  #work = 0;
  #seconds = 0;
  #lastStep = 0;

  constructor(count: number, now: number) {
    this.#count = count;
    this.#countedAt = now;
  }

  /** Takes `amount` off the count, but not off the work that was done. */
  rewind(amount: number): void {
    this.#count -= amount;
  }

  /** The rate at `now`, for a job that reached `count` at `countedAt`. */
  read(count: number, countedAt: number, now: number): number {
    const step = countedAt - this.#countedAt;
    if (step > 0) {
      const kept = Math.max(Math.exp(-step / MEMORY_SECONDS), LEAST_KEPT);
      this.#work = this.#work * kept + count - this.#count;
      this.#seconds = this.#seconds * kept + step;
      this.#lastStep = step;
      this.#count = count;
      this.#countedAt = countedAt;
    }
    // The usual wait for the next step leaves the rate steady. Only a longer one is a stall.
    const stall = Math.max(now - this.#countedAt - this.#lastStep, 0);
    return perSecond(this.#work + count - this.#count, this.#seconds + stall);
  }
}
