import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { terminalRig } from "../rig.fixture.js";

const entry = new URL("../../dist/index.js", import.meta.url);

/** Runs `job` in a process of its own, and gives the screen with the shell's next prompt on it. */
function screenAfter(job) {
  const { options, screen } = terminalRig();
  const source = `
    import { ProgressBar } from "${entry}";
    const stream = Object.assign(process.stdout, { isTTY: true });
    const bar = new ProgressBar({ stream, format: "{count} done", clock: () => 0 });
    bar.inc(3);
    ${job}`;
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "--eval", source]);
  options.stream.write(`${stdout}$`);
  return screen();
}

test.each([
  ["ends", ""],
  ["throws", "throw new Error()"],
  ["closes it only on exit", 'process.on("exit", () => bar.close())'],
])("a process that %s with a bar open leaves its last count, and the prompt below it", async (_, job) => {
  expect(await screenAfter(job)).toEqual(["3 done", "$"]);
});

test("a bar that is never closed warns of a misspelt field at exit", async () => {
  const job = `console.warn = (text) => console.log(text.slice(0, 13)); new ProgressBar({ stream, format: "{cuont}" })`;
  expect(await screenAfter(job)).toEqual(['@fmt: "cuont"', "3 done", "0", "$"]);
});

test("closing the last bar takes the exit listener away", async () => {
  const job = `const open = process.listenerCount("exit"); bar.close(); console.log(open - process.listenerCount("exit"))`;
  expect(await screenAfter(job)).toEqual(["3 done", "1", "$"]);
});

test.each([
  ["never closes its bar", "", "3 done\n"],
  ["closes it only on exit", 'process.on("exit", () => bar.close())', "3 done\n"],
  ["fails it on exit", 'process.on("exit", () => bar.fail())', "3 done\n3 done failed\n"],
])("off a terminal, a process that %s gets a last line, and ends", (_, job, stderr) => {
  const source = `
    import { ProgressBar } from "${entry}";
    const bar = new ProgressBar({ format: "{count} done" });
    bar.inc(3);
    ${job}`;
  const result = spawnSync(process.execPath, ["--input-type=module", "--eval", source], { encoding: "utf8" });
  expect(result).toMatchObject({ status: 0, stderr });
});
