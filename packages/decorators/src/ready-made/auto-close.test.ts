import { expect, test, vi } from "vitest";
import { autoClose } from "../index.js";

@autoClose
class Door {
  closings = 0;
  close() {
    this.closings++;
  }
}

test("using closes each instance once", async () => {
  const [first, second] = [new Door(), new Door()];
  {
    using _once = first;
    await using _again = first;
    using _other = second;
    expect(first.closings).toBe(0);
  }
  expect([first.closings, second.closings, Door.name]).toEqual([1, 1, "Door"]);
});

test("await using waits for the method that is named", async () => {
  const Pool = autoClose({ method: "end" })(
    class {
      async end() {
        await new Promise((resolve) => setTimeout(resolve));
        this.ended = true;
      }
    },
  );
  const pool = new Pool();
  {
    await using _pool = pool;
  }
  expect(pool.ended).toBe(true);
});

test("a subclass's method is the one called, and only once even if it throws", () => {
  const close = vi.fn(() => JSON.parse("{"));
  class Stuck extends Door {
    close = close;
  }
  const door = new Stuck();
  expect(() => door[Symbol.dispose]()).toThrow(SyntaxError);
  door[Symbol.dispose]();
  expect(close).toHaveBeenCalledOnce();
});

test("the method may be the class's own Symbol.dispose", () => {
  class Lock {
    releases = 0;
    [Symbol.dispose]() {
      this.releases++;
    }
  }
  const lock = new (autoClose(Lock, { method: Symbol.dispose }))();
  lock[Symbol.dispose]();
  lock[Symbol.dispose]();
  expect(lock.releases).toBe(1);
});

test("refuses a class without the method, and what is not a class", () => {
  expect(() => autoClose(class Wall {})).toThrow(
    'autoClose to class "Wall": expected a class with a method "close"',
  );
  expect(() => autoClose(Math.abs)).toThrow('Cannot apply autoClose to function "abs"');
  expect(() => autoClose(Door, { method: 1 })).toThrow("Expected method to be a string or a symbol");
});
