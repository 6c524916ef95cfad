import { expect, test } from "vitest";
import { inEachRuntime } from "./runtimes.fixture.js";

const OPEN_BARS = `
  const bars = ["a", "b"].map((label) => new ProgressBar({ label, format }));
  console.log("kept");
`;

inEachRuntime((play, runtime) => {
  test.each([
    ["runs out of work", "", 0],
    ["calls process.exit", "process.exit(3)", 3],
    ["sets an exit code", "process.exitCode = 4", 4],
    ["closes its bars on exit", 'process.on("exit", () => bars.forEach((bar) => bar.close()))', 0],
  ])("a program that %s leaves its last counts, and the prompt below them", async (_, ending, status) => {
    const { screen } = await play(`${OPEN_BARS} bars[0].inc(); bars[1].inc(2); ${ending}`, { status });
    expect(screen).toEqual(["kept", "a=1", "b=2", "$"]);
  });

  test("what is written on exit stands above the bars, an unfinished line too", async () => {
    const { screen } = await play(`${OPEN_BARS}
      process.on("exit", () => console.log("bye"));
      process.stdout.write("unfinished");`);
    expect(screen).toEqual(["kept", "unfinished", "bye", "a=0", "b=0", "$"]);
  });

  test.each([
    ["an uncaught error", 'setTimeout(() => { throw new Error("boom"); })', false],
    ["an error at the top level", 'throw new Error("boom")', runtime === "Bun"],
    ["an unhandled rejection", 'Promise.reject(new Error("boom"))', runtime === "Bun"],
  ])("%s is reported whole, below the bars", async (_, ending, isUnannounced) => {
    const { screen } = await play(`${OPEN_BARS}\n${ending}`, { status: 1 });
    // Where Bun gives no notice, the excerpt that starts its report follows the last bar on its line.
    expect(screen.slice(0, 3)).toEqual([
      "kept",
      "a=0",
      isUnannounced ? expect.stringMatching(/^b=0/) : "b=0",
    ]);
    expect(screen.filter((line) => /^[ab]=/.test(line))).toHaveLength(2);
    expect(screen).toContainEqual(expect.stringMatching(/^error: .*boom$/i));
    expect(screen).toContainEqual(expect.stringMatching(/^ +at .*main\.mjs/));
    expect(screen.at(-1)).toBe("$");
  });

  test("an error that the program handles leaves the bars running", async () => {
    const { screen } = await play(`${OPEN_BARS}
      process.on("uncaughtException", (error) => console.log("handled", error.message));
      setTimeout(() => { throw new Error("boom"); });
      await sleep(50);
      for (const bar of bars) bar.close();`);
    expect(screen).toEqual(["kept", "handled boom", "a=0", "b=0", "$"]);
  });

  test("a source that throws leaves a failed bar above its error", async () => {
    const { screen } = await play(
      `async function* pages() { yield 1; throw new Error("lost connection"); }
       for await (const _ of track(pages(), { label: "job", format }));`,
      { status: 1 },
    );
    expect(screen[0]).toBe("job=1 failed: lost connection");
  });

  test.each([
    ["Ctrl-C while it waits", 'type("\\x03"); await sleep(30_000)', "SIGINT", "b=0^C$"],
    ["Ctrl-C in a busy loop", 'type("\\x03"); for (;;) bars[0].inc(0)', "SIGINT", "b=0^C$"],
    ["SIGTERM", 'signal("SIGTERM"); await sleep(30_000)', "SIGTERM", "b=0$"],
  ])("%s ends the program by that signal", async (_, ending, status, lastLine) => {
    const { screen } = await play(OPEN_BARS + ending, { status });
    expect(screen).toEqual(["kept", "a=0", lastLine]);
  });

  test("the program's own handler of Ctrl-C has its say", async () => {
    const { screen } = await play(
      `${OPEN_BARS}
       process.on("SIGINT", () => { console.log("stopping"); process.exit(130); });
       type("\\x03");
       await sleep(30_000);`,
      { status: 130 },
    );
    expect(screen).toEqual(["kept", "stopping", "a=0", "b=0", "$"]);
  });

  test("the echo of Ctrl-C after a bar that fills its row leaves no bar behind", async () => {
    const { screen } = await play(
      `new ProgressBar({ format: "x".repeat(79) });
       process.on("SIGINT", () => { console.log("stopping"); process.exit(130); });
       type("\\x03");
       await sleep(30_000);`,
      { status: 130 },
    );
    expect(screen).toEqual(["stopping", "x".repeat(79), "$"]);
  });

  test("a format that throws at exit gives a warning, and leaves the status alone", async () => {
    const { screen } = await play(`
      new ProgressBar({ format: ({ count }) => count ? JSON.parse("{") : "fine", clock: () => 0 }).inc();`);
    expect(screen).toEqual([expect.stringContaining("could not be drawn"), "fine", "$"]);
  });
});
