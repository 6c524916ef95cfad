// What the ready-made decorators do with generators, sync and async.
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  around,
  catchErrors,
  compose,
  deprecated,
  GuardError,
  guard,
  logged,
  mapArgs,
  mapResult,
  memoize,
  once,
  repeat,
  retry,
  timed,
} from "../index.js";
import { log } from "./log.fixture.js";

const asAsync = (body) =>
  async function* (...args) {
    return yield* body(...args);
  };
const undeclared =
  (fn) =>
  (...args) =>
    fn(...args);

/** Reads to the end, and gives the items followed by the return value or the error. */
async function read(generator) {
  const items = [];
  try {
    for (;;) {
      const { value, done } = await generator.next();
      if (done) return [...items, { returned: value }];
      items.push(value);
    }
  } catch (error) {
    return [...items, { threw: error }];
  }
}

function* good() {
  yield 1;
  yield 2;
  return "end";
}

function* bad() {
  yield 1;
  throw "broken";
}

describe.each([
  ["a generator", (body) => body],
  ["an async generator", asAsync],
  ["a function that returns a generator", undeclared],
  ["a function that returns an async generator", (body) => undeclared(asAsync(body))],
])("%s", (_kind, make) => {
  test("answers any requests as it would without the decorators", async () => {
    const talk = (events) =>
      make(function* () {
        try {
          for (let round = 0; round < 3; round++) {
            try {
              events.push(yield round);
            } catch (error) {
              if (error === "grave") throw error;
              events.push(yield "caught");
            }
          }
          return "end";
        } finally {
          events.push(yield "leaving");
        }
      });
    const quiet = { stream: log() };
    const all = compose(
      timed(quiet),
      logged(quiet),
      around({}),
      retry,
      catchErrors({ when: () => false }),
      repeat(1),
      guard({ when: () => true }),
      mapArgs({ map: (args) => args }),
      deprecated(quiet),
    );
    const request = fc.tuple(
      fc.constantFrom("next", "next", "next", "return", "throw"),
      fc.constantFrom("mild", "grave"),
    );
    // The requests are all made before any answer is waited for.
    const converse = async (decorate, requests) => {
      const events = [];
      const generator = decorate(talk(events))();
      return [
        await Promise.allSettled(requests.map(async ([method, value]) => generator[method](value))),
        events,
      ];
    };
    await fc.assert(
      fc.asyncProperty(fc.array(request, { maxLength: 8 }), async (requests) => {
        expect(await converse(all, requests)).toEqual(await converse((fn) => fn, requests));
      }),
      { numRuns: 50 },
    );
  });

  test("is timed until its end", async () => {
    const report = vi.fn();
    let now = 0;
    const items = timed(make(good), { report, clock: () => now })();
    await items.next();
    now = 5;
    await read(items);
    expect(report.mock.calls).toEqual([[expect.any(String), 5]]);
  });

  test("is logged with its return value or its error", async () => {
    const stream = log();
    for (const body of [good, bad]) await read(logged(make(body), { label: "g", stream })());
    expect(stream.text).toBe('g()\ng returned "end"\ng()\ng threw "broken"\n');
  });

  test.each([0, 1])("runs after once for a reader that leaves after %d items", async (count) => {
    const after = vi.fn();
    const items = around(make(good), { after })("argument");
    if (count) await items.next();
    expect(after).not.toHaveBeenCalled();
    await items.return("early");
    await items.return("again");
    expect(after.mock.calls).toEqual([["early", "argument"]]);
  });

  test("returns the fallback after an error", async () => {
    expect(await read(catchErrors(make(bad), { fallback: (error) => [error] })())).toEqual([
      1,
      { returned: ["broken"] },
    ]);
  });

  test("is tried again only while it has yielded nothing", async () => {
    let runs = 0;
    const flaky = make(function* () {
      if (++runs < 3) throw "busy";
      yield* bad();
    });
    expect([await read(retry(flaky, { attempts: 9 })()), runs]).toEqual([[1, { threw: "broken" }], 3]);
  });

  test("is repeated in full, and shows its last run", async () => {
    let runs = 0;
    const numbered = make(function* () {
      yield "start";
      yield ++runs;
    });
    expect(await read(repeat(numbered, 3)())).toEqual(["start", 3, { returned: undefined }]);
  });

  test("is replayed lazily by memoize, to readers at any pace", async () => {
    let made = 0;
    const naturals = memoize(
      make(function* () {
        for (;;) yield made++;
      }),
    );
    const [a, b] = [naturals(), naturals()];
    expect(made).toBe(0);
    const steps = await Promise.all([a.next(), b.next(), b.next(), a.return(), b.next(), naturals().next()]);
    expect([steps.map(({ value }) => value), made]).toEqual([[0, 0, 1, undefined, 2, 0], 3]);
  });

  test("gives each reader of a memoized one the return value, whatever another throws in", async () => {
    const items = memoize(make(good));
    const first = items();
    await first.next();
    await expect(async () => first.throw("mine")).rejects.toBe("mine");
    expect([await read(items()), await read(items())]).toEqual(Array(2).fill([1, 2, { returned: "end" }]));
  });

  test("fails for each reader of a memoized one, and is then run anew", async () => {
    const bodies = [bad, good];
    const items = memoize(make(() => bodies.shift()()));
    const [a, b] = [items(), items()];
    expect([await read(a), await read(items()), await read(b), await read(items())]).toEqual([
      [1, { threw: "broken" }],
      [1, 2, { returned: "end" }],
      [1, { threw: "broken" }],
      [1, 2, { returned: "end" }],
    ]);
  });

  test("is replayed for the same values sent in, and never for others", async () => {
    const echo = memoize(
      make(function* () {
        yield yield;
      }),
    );
    async function send(value) {
      const generator = echo();
      await generator.next();
      return (await generator.next(value)).value;
    }
    expect([await send("a"), await send("a")]).toEqual(["a", "a"]);
    await expect(send("b")).rejects.toThrow("other values sent in");
  });

  test("is the same iterator each time under once", () => {
    const items = once(make(good));
    expect(items()).toBe(items());
  });
});

test("a sync generator stays sync, and iterable", () => {
  const items = catchErrors(bad)();
  expect([Object.prototype.toString.call(items), ...items]).toEqual(["[object Generator]", 1]);
});

test("memoize replays a built-in iterator, but leaves an object that has more to it", () => {
  const keys = memoize(() => new Set("ab").keys());
  expect([...keys(), ...keys()]).toEqual(["a", "b", "a", "b"]);
  const cursor = { next() {}, return() {}, throw() {}, rewind() {}, [Symbol.iterator]() {} };
  expect(
    timed(
      memoize(() => cursor),
      { stream: log() },
    )(),
  ).toBe(cursor);
});

test.each([good, asAsync(good)])(
  "a generator that is refused as it is called still gives one under catchErrors %#",
  async (body) => {
    const refused = guard(body, { when: () => false });
    expect(refused).toThrow(GuardError);
    expect(await read(catchErrors(refused, { fallback: () => "none" })())).toEqual([{ returned: "none" }]);
  },
);

test("mapResult gets the generator unread, and what it makes is no generator to the decorators above", () => {
  const list = mapResult({ map: (items) => [...items] });
  const safeList = compose(catchErrors({ fallback: () => [] }), list);
  expect([safeList(good)(), safeList(bad)()]).toEqual([[1, 2], []]);
});

describe("an async generator", () => {
  test("waits for an async when, and never starts if that refuses", async () => {
    const body = vi.fn(good);
    const guarded = guard(timed(asAsync(body), { stream: log() }), { when: async (isAllowed) => isAllowed });
    expect(await read(guarded(false))).toEqual([{ threw: expect.any(GuardError) }]);
    expect(body).not.toHaveBeenCalled();
    expect(await read(guarded(true))).toEqual([1, 2, { returned: "end" }]);
  });

  test.each([asAsync(good), undeclared(asAsync(good))])(
    "rejects with an async before, however late it is read %#",
    async (body) => {
      const items = around(body, { before: () => Promise.reject("refused") })();
      await new Promise((resolve) => setTimeout(resolve));
      expect([await read(items), await read(items)]).toEqual([
        [{ threw: "refused" }],
        [{ returned: undefined }],
      ]);
    },
  );

  test("can wait between attempts, as a sync one cannot", async () => {
    const delay = { milliseconds: 1 };
    const bodies = [() => JSON.parse("{"), good];
    expect(
      await read(
        retry(
          asAsync(() => bodies.shift()()),
          { delay },
        )(),
      ),
    ).toEqual([1, 2, { returned: "end" }]);
    expect(() => retry(good, { delay })).toThrow("a delay needs an async function");
  });
});

test("memoize replays an iterator that was written by hand, or that a promise resolves to", async () => {
  const byHand = memoize(() => {
    const items = good();
    return {
      next: () => items.next(),
      [Symbol.iterator]() {
        return this;
      },
    };
  });
  const promised = memoize(async () => good());
  expect([...byHand(), ...byHand(), ...(await promised()), ...(await promised())]).toEqual([
    1, 2, 1, 2, 1, 2, 1, 2,
  ]);
});

test("a result that is no iterator has no property read but then", () => {
  const reads = [];
  const page = new Proxy({ next: "/page/2" }, { get: (_page, key) => void reads.push(key) });
  memoize(retry(() => page))();
  expect(new Set(reads)).toEqual(new Set(["then"]));
});

test("a generator from a later attempt is what the call's promise resolves to", async () => {
  const attempts = [() => Promise.reject("busy"), good];
  expect([...(await retry(() => attempts.shift()())())]).toEqual([1, 2]);
});
