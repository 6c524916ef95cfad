import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { run, scratchPath } from "./disk.fixture.js";

test.each([
  ["the program ends", "", 0],
  ["it calls process.exit", "process.exit(3)", 3],
  ["it throws", "throw new Error('no')", 1],
  ["a promise is rejected", "Promise.reject(new Error('no'))", 1],
  ["an exit listener throws", "process.exitCode = 4", expect.any(Number)],
])("what is not flushed is kept when %s", async (name, ending, code) => {
  const path = scratchPath();
  const source = `
    if (${name.includes("listener")}) process.on("exit", () => { throw new Error("no"); });
    open(path, "a").write("one ");
    new DiskFile(path, { writable: true }).open("a").write("two ");
    require("@fmt/file/node").open(path, "a", { errors: "replace" }).write("\\ud83d");
    gc();
    ${ending}`;
  expect(await run(source, path)).toMatchObject({ code });
  expect(readFileSync(path, "utf8")).toBe("one two ?");
});

test.each([
  ["opened before", "const log = open(path, 'w'); process.on('exit', () => log.write('last'));"],
  ["opened there", "process.on('exit', () => open(path, 'w').write('last'));"],
])("what an exit listener writes is kept, in a file %s", async (_, source) => {
  const path = scratchPath();
  await run(source, path);
  expect(readFileSync(path, "utf8")).toBe("last");
});

test.runIf(existsSync("/dev/full"))(
  "a flush that fails is reported, and the others still happen",
  async () => {
    const path = scratchPath();
    const source = `
    const reported = open("/dev/full", "w");
    reported.write("a");
    try { reported.close(); } catch {}
    open("/dev/full", "w").write("lost");
    open(path, "w").write("kept");
    process.exit(0);`;
    const { stderr, code } = await run(source, path);
    expect(stderr).toMatch(/^@fmt\/file: Cannot flush "\/dev\/full" at exit.*ENOSPC.*\n$/);
    expect([code, readFileSync(path, "utf8")]).toEqual([1, "kept"]);
  },
);

test("two copies share one listener, which raises no warning and holds no closed handle", async () => {
  const source = `
    while (process.listenerCount("exit") < 10) process.on("exit", () => {});
    const closed = Array.from({ length: 30 }, (_, turn) => {
      const handle = (turn % 2 ? open : require("@fmt/file/node").open)(path, "w");
      handle.write("a");
      handle.close();
      return new WeakRef(handle.cursor);
    });
    await new Promise(setImmediate);
    gc();
    console.log(process.listenerCount("exit"), closed.filter((cursor) => cursor.deref()).length);`;
  expect(await run(source, scratchPath())).toEqual({ stdout: "11 0\n", stderr: "", code: 0 });
});

test.each([
  ["is terminated", "worker.terminate()"],
  ["is still running at the exit", "process.exit()"],
])("what a worker wrote is kept when it %s", async (_, ending) => {
  const path = scratchPath();
  const task = `
    import { parentPort, workerData } from "node:worker_threads";
    import { open } from "@fmt/file/node";
    const log = open(workerData, "w");
    log.write("one ");
    await new Promise(setImmediate);
    log.write("two");
    setInterval(() => parentPort.postMessage("waiting"));`;
  const source = `
    const { Worker } = require("node:worker_threads");
    const worker = new Worker(${JSON.stringify(task)}, { eval: true, workerData: path });
    worker.once("message", () => ${ending});`;
  expect(await run(source, path)).toMatchObject({ stderr: "", code: 0 });
  expect(readFileSync(path, "utf8")).toBe("one two");
});

test("what was written is kept when an uncaught error ends the process with no exit event", async () => {
  const path = scratchPath();
  const source = `
    process.on("uncaughtException", () => process.kill(process.pid, "SIGKILL"));
    open(path, "w").write("kept");
    setTimeout(() => { throw new Error("no"); });`;
  await run(source, path);
  expect(readFileSync(path, "utf8")).toBe("kept");
});
