import {
  around,
  autoClose,
  catchErrors,
  clearCache,
  compose,
  deprecated,
  forget,
  guard,
  logged,
  mapArgs,
  mapResult,
  memoize,
  once,
  rateLimit,
  repeat,
  retry,
  timed,
  timeout,
} from "@fmt/decorators";
import { typeOf } from "./same.js";

declare function identity<T>(value: T): T;
declare function parse(text: string): number;
declare function parse(value: number): string;
declare function add(a: number, b: number): number;
declare function load(id: number): Promise<string>;
declare function bound(this: { size: number }, extra: number): number;
declare function bold(text: string): string;

// Those that keep a signature keep its generics and overloads.
typeOf(memoize(once(logged(timed(retry(deprecated(identity))))))).is<typeof identity>();
typeOf(memoize()(retry({ attempts: 2 })(repeat(2)(logged("a")(parse))))).is<typeof parse>();
typeOf(around(guard(repeat(identity, 2), { when: () => true }), {})).is<typeof identity>();
typeOf(memoize(parse, { maxSize: 1, ttl: { seconds: 1 } })).is<typeof parse>();
typeOf(memoize(<T>(value: T) => [value], { maxSize: 1 })("a" as string)).is<string[]>();
typeOf(retry(load, { delay: { seconds: 1 } })).is<typeof load>();
typeOf(guard({ when: async (id: number) => id > 0 })(load)).is<typeof load>();
typeOf(memoize(retry(identity, { attempts: 2 }))("a" as string)).is<string>();
clearCache(memoize(parse));

export function insideGenericCode<F extends (n: number) => number>(fn: F): F[] {
  return [
    memoize(fn),
    memoize(fn, { maxSize: 1 }),
    memoize({ maxSize: 1 })(fn),
    retry(fn, { attempts: 2 }),
    once(fn),
  ];
}
export function withGenericParts<Args extends unknown[], Result>(fn: (...args: Args) => Promise<Result>) {
  const decorated: typeof fn = memoize(retry(fn, { delay: { seconds: 1 } }), { key: (...args) => args[0] });
  return decorated;
}

// Callbacks are typed by the target.
guard(Math.sqrt, { when: (x) => typeOf(x).is<number>() === undefined, otherwise: () => 0 });
memoize(add, { key: (a, b) => typeOf([a, b]).is<number[]>() });
around(load, { after: (text, id) => typeOf({ text, id }).is<{ text: string; id: number }>() });
around(bound, {
  before() {
    typeOf(this.size).is<number>();
  },
});
mapArgs(add, { map: ([a, b]) => [b, typeOf(a).is<number>() ?? a] });

// Those that change a signature say so.
typeOf(catchErrors(add)).is<(a: number, b: number) => number | undefined>();
typeOf(catchErrors()(load)).is<(id: number) => Promise<string | undefined>>();
typeOf(catchErrors(add, { fallback: () => null })).is<(a: number, b: number) => number | null>();
typeOf(catchErrors({ fallback: async () => null })(load)).is<(id: number) => Promise<string | null>>();
typeOf(
  catchErrors(add, {
    fallback: (error) => {
      throw error;
    },
  }),
).is<typeof add>();
typeOf(catchErrors(add, { fallback: () => 0 })).is<typeof add>();
typeOf(catchErrors(bound)).is<(this: { size: number }, extra: number) => number | undefined>();
typeOf(catchErrors(identity)("a" as string)).is<string | undefined>();
typeOf(catchErrors(identity, { fallback: () => null })("a" as string)).is<string | null>();
typeOf(catchErrors(parse)(1)).is<string | undefined>();
typeOf(mapResult(add, { map: (sum) => sum.toFixed() })).is<(a: number, b: number) => string>();
typeOf(mapResult(load, { map: (text) => text.length })).is<(id: number) => Promise<number>>();
typeOf(mapResult(JSON.parse, { map: String })("1")).is<string>();
typeOf(mapResult({ map: String })(add)).is<(a: number, b: number) => string>();
typeOf(mapArgs(add, { map: ([a, b]) => [b, a] })).is<typeof add>();
typeOf(mapArgs(add, { map: ([text]: [string]) => [Number(text), 1] })).is<(text: string) => number>();
typeOf(mapArgs({ map: ([text]: [string]) => [Number(text), 1] })(add)).is<(text: string) => number>();
typeOf(
  compose(mapResult({ map: bold }), mapResult({ map: (s) => s.toUpperCase() }))(() => "hi")(),
).is<string>();
typeOf(compose(memoize, catchErrors, mapResult({ map: String }))(add)(1, 2)).is<string | undefined>();

class Connection {
  static count = 0;
  constructor(readonly url: string) {}
  close() {}
  async end() {}
}
const Db = autoClose(Connection);
export async function disposes() {
  using first = new Db("a");
  await using second = new (autoClose({ method: "end" })(Connection))("b");
  typeOf([first.url, second.url]).is<string[]>();
  typeOf(Db.count).is<number>();
}
export class Pool extends Db {}
// @ts-expect-error: the constructor keeps its parameters
new Db(1);
// @ts-expect-error: no such method
autoClose(Connection, { method: "shut" });
// @ts-expect-error: no close method
autoClose(class {});
// @ts-expect-error: not a class
autoClose(add);

// @ts-expect-error: not a function
memoize(Connection);
// @ts-expect-error: a bare number would be read as milliseconds
memoize(add, { ttl: 1000 });
// @ts-expect-error: a misspelt option
memoize(add, { maxSize: 1, tll: { seconds: 1 } });
// @ts-expect-error: the same, before the target
retry({ attempts: 2, dealy: { seconds: 1 } });
// @ts-expect-error: a key for other arguments
memoize({ key: (text: string) => text })(add);
// @ts-expect-error: a delay on a sync function
retry(add, { delay: { seconds: 1 } });
// @ts-expect-error: an async when on a sync function
guard(add, { when: async () => true });
// @ts-expect-error: the same, before the target
guard({ when: async () => true })(add);
// @ts-expect-error: the same, inside compose
compose(logged, guard({ when: async () => true }))(add);
// @ts-expect-error: otherwise must give what the target gives
guard(add, { when: () => true, otherwise: () => "none" });
// @ts-expect-error: required options are missing
guard(add);
// @ts-expect-error: the same, with parentheses
mapResult();
// @ts-expect-error: a count is required
repeat(add);
// @ts-expect-error: not the target's arguments
mapArgs(add, { map: ([a]) => [a] });
// @ts-expect-error: not the target's result
mapResult({ map: bold })(add);

@deprecated("use Ledger")
@logged
@autoClose
export class Account {
  balance = 0;
  close() {}

  @memoize @once @timed @logged("sum") @repeat(2) @retry sum<T extends number>(a: T): T {
    return a;
  }
  @memoize({ key: (id: number) => id }) @retry({ delay: { seconds: 1 } }) async load(id: number) {
    return id;
  }
  @memoize get total() {
    return this.balance;
  }
  @guard({
    when(this: Account, amount: number) {
      return amount <= this.balance;
    },
  })
  withdraw(amount: number, note: string) {
    return note + amount;
  }
  @guard({ when: async (id) => id > 0, otherwise: () => 0 }) async find(id: number) {
    return id;
  }
  @around({ before: (amount: number) => amount }) deposit(amount: number) {
    return amount;
  }
  @catchErrors save() {}
  @catchErrors async flush() {}
  @catchErrors maybe(): number | undefined {
    return 1;
  }
  @catchErrors({ fallback: () => 0 }) count(): number {
    return 1;
  }
  @catchErrors({ fallback: () => 0 }) async countLater(): Promise<number> {
    return 1;
  }
  @catchErrors({ fallback: () => [] }) list(): string[] {
    return [];
  }
  @mapResult({ map: bold }) title(): string {
    return "";
  }
  @mapResult({ map: (text) => text.trim() }) async name() {
    return "";
  }
  @mapArgs({ map: ([text]: [string]) => [text.trim()] }) rename(text: string) {
    return text;
  }
  @mapArgs({ map: ([a, b]) => [b, a] }) swap(a: number, b: number) {
    return a - b;
  }
  @mapArgs({ map: (args) => args.map(Math.abs) }) largest(...values: number[]) {
    return Math.max(...values);
  }

  // @ts-expect-error: undefined is not the method's result
  @catchErrors always(): number {
    return 1;
  }
  // @ts-expect-error: nor is this fallback
  @catchErrors({ fallback: () => "none" }) other(): number {
    return 1;
  }
  // @ts-expect-error: nor does it fit every T
  @catchErrors({ fallback: () => 0 }) same<T>(value: T): T {
    return value;
  }
  // @ts-expect-error: map changes the result
  @mapResult({ map: String }) changed(): number {
    return 1;
  }
  // @ts-expect-error: map changes the parameters
  @mapArgs({ map: ([text]: [string]) => [Number(text)] }) parsed(n: number) {
    return n;
  }
  // @ts-expect-error: an async when on a sync method
  @guard({ when: async () => true }) sync() {}
  // @ts-expect-error: a when for other arguments
  @guard({ when: (text: string) => text !== "" }) misfit(n: number) {
    return n;
  }
  // @ts-expect-error: a delay on a sync method
  @retry({ delay: { seconds: 1 } }) hasty() {}
  // @ts-expect-error: required options are missing
  @guard unguarded() {}
  // @ts-expect-error: a count is required
  @repeat unrepeated() {}
  // @ts-expect-error: a decorator for classes
  @autoClose method() {}
}

// @ts-expect-error: a decorator for functions
@memoize
export class NotCallable {}

export class Box<Item> {
  items: Item[] = [];

  @memoize get first(): Item | undefined {
    return this.items[0];
  }
  @catchErrors last(): Item | undefined {
    return this.items[0];
  }
  @catchErrors async fetch<Value>(value: Value): Promise<Value | undefined> {
    return value;
  }
  @mapResult({ map: (item) => item }) same(item: Item): Item {
    return item;
  }
  @mapArgs({ map: (args) => args }) has(item: Item) {
    return this.items.includes(item);
  }
  @guard({ when: (item) => item !== undefined }) @retry @memoize add(item: Item): Item {
    return item;
  }
  @retry({ delay: { seconds: 1 } }) async all(): Promise<Item[]> {
    return this.items;
  }

  show(index: number): string;
  show(item: Item, label: string): string;
  @mapResult({ map: bold }) @catchErrors({ fallback: () => "" }) show(..._args: unknown[]) {
    return "";
  }
}

@logged
@around({ before: () => {} })
export class Singleton {
  private constructor() {}
  @once static get = () => new Singleton();
}

// Limits on time keep a signature, and need an async target.
declare function loadAny<T>(value: T): Promise<T>;
declare function count(limit: number): Generator<number, string>;
declare function stream(id: number): AsyncGenerator<string, void>;
const second = { seconds: 1 };
typeOf(timeout(loadAny, { after: second })).is<typeof loadAny>();
typeOf(timeout({ after: second })(stream)).is<typeof stream>();
typeOf(rateLimit(loadAny, { calls: 1, per: second })).is<typeof loadAny>();
typeOf(compose(rateLimit({ calls: 1, per: second }), timeout({ after: second }))(load)).is<typeof load>();
typeOf(retry(loadAny, { maxDelay: second, onRetry: (_error, attempt) => typeOf(attempt).is<number>() })).is<
  typeof loadAny
>();
retry(load, { signal: (id) => void typeOf(id).is<number>() });
export function limitedInGenericCode<Args extends unknown[], Result>(
  fn: (...args: Args) => Promise<Result>,
): typeof fn {
  return rateLimit(timeout(fn, { after: second }), { calls: 1, per: second });
}
// @ts-expect-error: a sync function
timeout(add, { after: second });
// @ts-expect-error: the same, before the target
rateLimit({ calls: 1, per: second })(add);
// @ts-expect-error: a sync generator
timeout(count, { after: second });
// @ts-expect-error: a bare number would be read as milliseconds
timeout(load, { after: 1000 });
// @ts-expect-error: required options are missing
rateLimit(load);

forget(memoize(add), [1, 2]);
forget(memoize(parse), ["1"]);
forget(memoize(parse), [1] as const);
forget(memoize(identity), ["a"], {});
export function refresh<F extends (...args: never[]) => unknown>(fn: F, ...args: Parameters<F>): void {
  forget(fn, args);
}
// @ts-expect-error: not the function's arguments
forget(memoize(add), ["1", 2]);
// @ts-expect-error: not a list
forget(memoize(load), 1);

// After a generator comes its return value.
around(count, { after: (_items: ReturnType<typeof count>, limit: number) => limit });
around({ after: (_items: ReturnType<typeof count>) => {} })(count);
// @ts-expect-error: neither the generator nor what it returns
around(count, { after: (_end: boolean) => {} });
around(count, { after: (end, limit) => typeOf({ end, limit }).is<{ end: string; limit: number }>() });
typeOf(catchErrors(count, { fallback: () => null })(1).next().value).is<number | string | null>();
typeOf(retry(guard(stream, { when: async () => true }), { delay: second })).is<typeof stream>();

export class Feed {
  @timeout({ after: second }) @rateLimit({ calls: 1, per: second }) async load<T>(value: T) {
    return value;
  }
  @retry({ delay: second, signal: (_id: number) => undefined }) @catchErrors async *pages(id: number) {
    yield id;
  }
  @catchErrors({ fallback: () => "failed" }) @memoize *lines(): Generator<number, string> {
    yield 1;
    return "done";
  }
  @catchErrors *items(): IterableIterator<number> {
    yield 1;
  }

  // @ts-expect-error: a sync method
  @timeout({ after: second }) hasty() {}
  // @ts-expect-error: required options are missing
  @timeout async unlimited() {}
  // @ts-expect-error: undefined is not what the generator returns
  @catchErrors *ends(): Generator<number, string> {
    yield 1;
    return "done";
  }
}
