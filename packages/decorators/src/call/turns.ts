import { now, sleep } from "./timers.js";

/** Starts jobs in the order they came, and no more than `count` of them in any window of that many milliseconds. */
export class Turns {
  /** When each of the last `count` jobs started, as a ring. */
  readonly #starts: number[] = [];
  #oldest = 0;
  #waiting = 0;
  /** Resolves once the last job in the queue has started. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly count: number,
    private readonly window: number,
  ) {}

  /** Gives the job's result: as it is if the job could start at once, and otherwise in a promise. */
  take(job: () => unknown): unknown {
    if (this.#waiting === 0 && this.#timeToWait() <= 0) return this.#start(job);
    this.#waiting++;
    const turn = this.#queue.then(async () => {
      // A timer may fire a little early.
      while (this.#timeToWait() > 0) await sleep(Math.ceil(this.#timeToWait()));
    });
    // Each caller chains its own job, which so runs in that caller's `AsyncLocalStorage` context.
    const result = turn.then(() => {
      this.#waiting--;
      return this.#start(job);
    });
    this.#queue = turn.then();
    return result;
  }

  #timeToWait(): number {
    return (this.#starts[this.#oldest] ?? -Infinity) + this.window - now();
  }

  #start(job: () => unknown): unknown {
    const place = this.#oldest;
    this.#oldest = (place + 1) % this.count;
    // The place is taken first, as the job may call again. It is stamped once more after, since the job may do what
    // is being limited at any moment until it returns.
    this.#starts[place] = now();
    try {
      return job();
    } finally {
      this.#starts[place] = now();
    }
  }
}
