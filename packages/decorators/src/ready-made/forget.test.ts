import { expect, test } from "vitest";
import { forget, memoize, retry } from "../index.js";

function counter(options?) {
  let runs = 0;
  return memoize(() => ++runs, options);
}

test("drops one list of arguments, and neither a longer nor a shorter one", () => {
  const run = counter();
  const all = () => [run(), run("a"), run("a", "b")];
  all();
  forget(run, ["a"]);
  forget(run, ["never seen"]);
  expect(all()).toEqual([1, 4, 3]);
});

test("goes through key, and under other decorators", () => {
  const run = retry(counter({ key: (user) => user.id }));
  run({ id: 1 });
  forget(run, [{ id: 1 }]);
  expect(run({ id: 1 })).toBe(2);
});

test("acts for one instance, or for all", () => {
  const read = counter();
  const [a, b] = [{ read }, { read }];
  const all = () => [a.read("x"), b.read("x"), a.read("y")];
  all();
  forget(read, ["x"], a);
  expect(all()).toEqual([4, 2, 3]);
  forget(read, ["x"]);
  expect(all()).toEqual([5, 6, 3]);
});

test("an instance that was idle through any number of forgettings has missed none", () => {
  const idle = { read: counter() };
  idle.read(0);
  for (let key = 0; key < 2500; key++) forget(idle.read, [key]);
  expect(idle.read(0)).toBe(2);
});

test("refuses a function without a cache, and arguments that are no list", () => {
  expect(() => forget(Math.abs, [1])).toThrow('Cannot forget a result of "abs": it is not memoized');
  expect(() => forget(counter(), "a")).toThrow('Expected the arguments to be an array, got "a"');
});
