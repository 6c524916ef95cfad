import type { Unchecked } from "../base/function-types.js";
import { type AnyGenerator, isAsyncIterable } from "../base/results.js";

/** One `next` of the source. An async source's result is a promise. */
interface Turn {
  readonly sent: unknown;
  result?: unknown;
  error?: unknown;
}

/**
 * Returns a function that makes readers of `source`. Each sees all its items, and then its return value or its error.
 * The source moves only when a reader wants an item that none has had, and a reader that stops leaves it as it is.
 */
export function replay(source: AnyGenerator, onFailure: () => void): () => unknown {
  const turns: Turn[] = [];

  function take(index: number, sent: unknown): Unchecked {
    let turn = turns[index];
    if (!turn) {
      try {
        turn = { sent, result: source.next(sent) };
        if (isAsyncIterable(source)) Promise.resolve(turn.result).catch(onFailure);
      } catch (error) {
        turn = { sent, error };
        onFailure();
      }
      turns[index] = turn;
    }
    if (!Object.is(sent, turn.sent))
      throw new TypeError("Cannot replay a generator with other values sent in");
    if (!turn.result) throw turn.error;
    return turn.result;
  }

  function* read(): Generator {
    for (let index = 0, sent: unknown; ; index++) {
      const item = take(index, sent);
      if (item.done) return item.value;
      sent = yield item.value;
    }
  }

  async function* readAsync(): AsyncGenerator {
    for (let index = 0, sent: unknown; ; index++) {
      const item = await take(index, sent);
      if (item.done) return item.value;
      sent = yield item.value;
    }
  }

  return isAsyncIterable(source) ? readAsync : read;
}
