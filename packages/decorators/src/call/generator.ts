import type { AnyGenerator, Request } from "../base/results.js";
import type { GeneratorKind } from "../wrapper/declared.js";
import type { Steps } from "./call.js";
import { finishAtOnce, finishWaiting } from "./drive.js";

/** A generator that has no items, and returns `value`. */
export function emptyGenerator(kind: GeneratorKind, value?: unknown): AnyGenerator {
  // biome-ignore-start lint/correctness/useYield: they have no items
  function* sync() {
    return value;
  }
  async function* async() {
    return value;
  }
  // biome-ignore-end lint/correctness/useYield: see above
  return kind === "sync" ? sync() : async();
}

/**
 * Makes a generator object whose every request is answered by steps, which return its `{ value, done }`. A generator
 * function could not do this: it runs no code for a `return` or a `throw` that comes before the first `next`.
 */
export function generatorOf(
  kind: GeneratorKind,
  answer: (request: Request, value: unknown) => Steps,
): AnyGenerator {
  const finish = kind === "sync" ? finishAtOnce : oneAtATime();
  const method = (request: Request) => (value: unknown) => finish(answer(request, value));
  // A real generator underneath brings the rest: its tag, iterator helpers and disposal.
  return Object.assign(emptyGenerator(kind), {
    next: method("next"),
    return: method("return"),
    throw: method("throw"),
  });
}

/** An async generator answers its requests in order, even if the reader does not wait between them. */
function oneAtATime(): (steps: Steps) => Promise<unknown> {
  let last: Promise<void> | undefined;
  return async (steps) => {
    const previous = last;
    let release = () => {};
    last = new Promise((resolve) => {
      release = resolve;
    });
    try {
      return await finishWaiting(steps, previous);
    } finally {
      release();
    }
  };
}
