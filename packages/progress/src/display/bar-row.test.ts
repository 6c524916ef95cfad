import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ProgressBar } from "../progress-bar.js";
import { rig, terminalRig } from "../rig.fixture.js";

describe("a stall", () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "hrtime"] }));
  afterEach(() => vi.useRealTimers());

  test("shows the time so far, and a spinner where there is no total", async () => {
    const { options, screen } = terminalRig();
    using known = new ProgressBar({ stream: options.stream, label: "a", total: 8 });
    using _unknown = new ProgressBar({ stream: options.stream, label: "b" });
    const line = "a │                        │   0% 0/8 0.0/s ETA --";
    vi.advanceTimersByTime(750);
    expect(await screen()).toEqual([line, "b 0 0.0/s"]);
    vi.advanceTimersByTime(500);
    expect(await screen()).toEqual([`${line} (0:01 so far)`, "b ⠸ 0 0.0/s (0:01 so far)"]);
    vi.advanceTimersByTime(1000);
    expect(await screen()).toEqual([`${line} (0:02 so far)`, "b ⠦ 0 0.0/s (0:02 so far)"]);
    known.set(8);
    known.close();
    expect((await screen())[0]).toBe("a │████████████████████████│ 100% 8/8 3.6/s in 0:02");
  });

  test.each([
    [80, ["a │████████████            │  50% 4/8 2.0/s ETA 0:02 (0:02 so far)", "b ⠦ 4 2.0/s (0:02 so far)"]],
    [60, ["a │████████████            │  50% 4/8 2.0/s ETA 0:02", "b ⠦ 4 2.0/s (0:02 so far)"]],
  ])("is not needed for the spinner, or for the time where %i columns have room", async (columns, lines) => {
    const { options, screen } = terminalRig(columns);
    using known = new ProgressBar({ stream: options.stream, label: "a", total: 8 });
    using unknown = new ProgressBar({ stream: options.stream, label: "b" });
    for (let step = 0; step < 4; step++) {
      vi.advanceTimersByTime(500);
      for (const bar of [known, unknown]) bar.inc();
    }
    vi.advanceTimersByTime(250);
    expect(await screen()).toEqual(lines);
  });

  test("that is over before a log's next line leaves no mark on it", () => {
    const { options, writes } = rig();
    using bar = new ProgressBar({ stream: options.stream });
    vi.advanceTimersByTime(4500);
    bar.inc(9);
    vi.advanceTimersByTime(750);
    expect(writes).toEqual(["9 2.0/s\n"]);
  });

  test("keeps its time on a narrow screen", async () => {
    const { options, screen } = terminalRig(34);
    using _ = new ProgressBar({ stream: options.stream, total: 8 });
    vi.advanceTimersByTime(3000);
    expect(await screen()).toEqual(["│            │   0% (0:03 so far)"]);
  });

  test("gets its lines in a log, on the usual schedule", () => {
    const { options, writes } = rig();
    using _ = new ProgressBar({ stream: options.stream, label: "a", total: 8 });
    vi.advanceTimersByTime(40_000);
    expect(writes).toEqual(["05", "15", "35"].map((time) => `a 0% 0/8 0.0/s ETA -- (0:${time} so far)\n`));
  });

  test("has no timer with a clock of its own, or when disabled", () => {
    using _clocked = new ProgressBar(terminalRig().options);
    using _plain = new ProgressBar(rig().options);
    using _disabled = new ProgressBar({ disable: true });
    expect(vi.getTimerCount()).toBe(0);
  });

  test("warns once of a format that throws in the background", () => {
    using warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const format = ({ time }) => (time > 1 && time < 5 ? JSON.parse("{") : "fine");
    using _ = new ProgressBar({ stream: terminalRig().options.stream, format });
    vi.advanceTimersByTime(6000);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("JSON")]]);
  });
});

describe("a failure", () => {
  test.each([
    [80, undefined, ["Copy │█████████▌              │  40% 40/100 4.0/s in 0:10 failed"]],
    [80, "disk\nfull", ["Copy │█████████▌              │  40% 40/100 4.0/s in 0:10 failed: disk full"]],
    [69, new Error("disk full"), ["Copy │██████▊          │  40% 40/100 4.0/s in 0:10 failed: disk full"]],
    [30, "disk full", ["Copy │████      │  40% failed", "disk full"]],
    [
      80,
      "x".repeat(90),
      ["Copy │█████████▌              │  40% 40/100 4.0/s in 0:10 failed", "x".repeat(80), "x".repeat(10)],
    ],
  ])("at %i columns shows where it stood, and all of the message %s", async (columns, message, lines) => {
    const { options, screen, wait } = terminalRig(columns);
    const bar = new ProgressBar({ ...options, label: "Copy", total: 100 });
    wait(10);
    bar.inc(40);
    bar.fail(message);
    bar.fail("again");
    bar.close();
    expect(await screen()).toEqual(lines);
  });

  test("stays even with leave: false, and its message cannot move the cursor", () => {
    const { options, writes } = rig();
    new ProgressBar({ ...options, format: "{count}", leave: false }).fail("\x1b[2J");
    expect(writes).toEqual(["0 failed: \\x1b[2J\n"]);
  });

  test("goes through a subclass's close", () => {
    const { options, writes } = rig();
    class Strict extends ProgressBar {
      close() {
        if (this.count < this.total) this.fail("unfinished");
        super.close();
      }
    }
    new Strict({ ...options, format: "{count}", total: 1 }).close();
    expect(writes).toEqual(["0 failed: unfinished\n"]);
  });
});
