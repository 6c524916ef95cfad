import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { PrintCounter } from "../print-counter.js";
import { ProgressBar } from "../progress-bar.js";
import { Outlet } from "./outlet.js";

const failure = (code) => Object.assign(new Error(code), { code });
const throwing = (code) => () => {
  throw failure(code);
};

test.each([
  ["throws", throwing("EPIPE")],
  ["rejects", () => Promise.reject(failure("EPIPE"))],
])("a stream that %s EPIPE is left alone from then on", async (_, fail) => {
  const stream = { write: vi.fn(fail) };
  Outlet.for(stream).write("a");
  await setImmediate();
  Outlet.for(stream).write("b");
  expect(stream.write.mock.calls).toEqual([["a"]]);
});

test("nothing is buffered while the error event is still to come", async () => {
  const stream = new Writable({
    autoDestroy: false,
    write: (_text, _encoding, done) => done(failure("EPIPE")),
  });
  for (let line = 0; line < 100; line++) Outlet.for(stream).write("line\n");
  expect(stream.writableLength).toBe(0);
  await setImmediate();
});

test("any other failure is passed on, unless someone else listens for it", () => {
  expect(() => Outlet.for({ write: throwing("ENOSPC") }).write("a")).toThrow("ENOSPC");
  const stream = Object.assign(new EventEmitter(), { write() {} });
  Outlet.for(stream);
  expect(() => stream.emit("error", failure("ENOSPC"))).toThrow("ENOSPC");
  stream.on("error", () => {});
  expect(() => stream.emit("error", failure("ENOSPC"))).not.toThrow();
});

test("many bars and counters add one listener between them", () => {
  const stream = Object.assign(new EventEmitter(), { write() {} });
  for (let index = 0; index < 50; index++)
    for (const Kind of [ProgressBar, PrintCounter]) new Kind({ stream });
  expect(stream.listenerCount("error")).toBe(1);
});

test("a real job outlives the reader of its pipe", async () => {
  const job = `
    import { PrintCounter } from "@fmt/progress";
    const counter = new PrintCounter({ printEveryN: 1 });
    counter.inc();
    for await (const _ of process.stdin);
    for (let step = 0; step < 5; step++) await new Promise((resolve) => setTimeout(resolve, counter.inc()));
    counter.close();
    console.error("finished", counter.count);`;
  const child = spawn(process.execPath, ["--input-type=module", "--eval", job], { cwd: import.meta.dirname });
  const ending = Promise.all([text(child.stderr), once(child, "exit")]);
  await once(child.stdout, "readable");
  await once(child.stdout.destroy(), "close");
  child.stdin.end();
  expect(await ending).toEqual(["finished 6\n", [0, null]]);
});
