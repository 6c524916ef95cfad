import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ProgressBar } from "./progress-bar.js";
import { ProgressGroup } from "./progress-group.js";
import { rig, terminalRig } from "./rig.fixture.js";

beforeEach(() => vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] }));
afterEach(() => vi.useRealTimers());

const format = "{label}={count}";

test("bars line up below the logs, and a closed one moves above the rest", async () => {
  const { options, screen, wait } = terminalRig();
  const group = new ProgressGroup(options);
  const [first, second] = ["a", "日本語"].map((label) => group.add({ label, total: 20 }));
  group.log("one");
  wait(10);
  first.inc(10);
  second.inc(20);
  second.log("two");
  second.close();
  expect(await screen()).toEqual([
    "one",
    "two",
    "日本語 │████████████████████████│ 100% 20/20 2.0/s in 0:10",
    "a      │████████████            │  50% 10/20 1.0/s ETA 0:10",
  ]);
});

test("bars beyond the rows are counted, and each still gets its last line", async () => {
  const { options, screen, wait } = terminalRig(40, 5);
  const group = new ProgressGroup(options);
  const bars = [..."abcdefg"].map((label) => group.add({ label, format }));
  for (const bar of bars) {
    wait(1);
    bar.inc();
  }
  expect(await screen()).toEqual(["a=1", "b=1", "c=1", "… and 4 more"]);
  bars[1].close();
  expect(await screen()).toEqual(["b=1", "a=1", "c=1", "d=1", "… and 3 more"]);
  group.close();
  expect(await screen()).toEqual([..."bacdefg"].map((label) => `${label}=1`));
});

test("all its bars together are drawn about 15 times a second", () => {
  const { options, writes, wait } = terminalRig();
  const group = new ProgressGroup(options);
  const bars = Array.from({ length: 10 }, () => group.add({ format }));
  writes.length = 0;
  for (let tick = 0; tick < 1000; tick++) {
    wait(0.001);
    bars[tick % 10].inc();
  }
  expect(writes).toHaveLength(14);
});

test("narrowing the screen leaves no piece of an old frame", async () => {
  const { options, screen, resize } = terminalRig();
  const group = new ProgressGroup(options);
  for (const label of "abc") group.add({ label, total: 10 });
  group.log("before");
  await resize(12);
  group.log("after");
  expect(await screen()).toEqual(["before", "after", "a 0%", "b 0%", "c 0%"]);
});

test("whatever happens, the screen ends with each log and each bar exactly once, in order", async () => {
  const step = fc.tuple(fc.constantFrom("add", "add", "inc", "log", "close"), fc.nat());
  const steps = fc.array(step, { maxLength: 40, size: "max" });
  await fc.assert(
    fc.asyncProperty(steps, fc.integer({ min: 1, max: 8 }), async (steps, rows) => {
      const { options, screen, wait } = terminalRig(20, rows);
      const group = new ProgressGroup(options);
      const open = [];
      const lines = [];
      const lastLine = ({ label, bar }) => `${label}=${bar.count}`;
      for (const [index, [action, choice]] of steps.entries()) {
        const label = `#${index}`;
        const chosen = choice % open.length;
        wait(0.05);
        if (action === "add") open.push({ label, bar: group.add({ label, format }) });
        if (action === "inc") open[chosen]?.bar.inc();
        if (action === "log") {
          group.log(label);
          lines.push(label);
        }
        if (action === "close" && open.length > 0) {
          open[chosen].bar.close();
          lines.push(...open.splice(chosen, 1).map(lastLine));
        }
      }
      group.close();
      expect(await screen()).toEqual([...lines, ...open.map(lastLine)]);
    }),
    { numRuns: 50 },
  );
});

test("bars made apart on one terminal stack too", async () => {
  const { options, screen } = terminalRig();
  using _outer = new ProgressBar({ ...options, label: "outer", format });
  using _inner = new ProgressBar({ ...options, label: "inner", format });
  expect(await screen()).toEqual(["outer=0", "inner=0"]);
});

test("off a terminal each bar has its own lines, and using closes them", () => {
  const { options, writes, wait } = rig();
  {
    using group = new ProgressGroup(options);
    const bars = [..."ab"].map((label) => group.add({ label, format }));
    wait(5);
    for (const bar of bars) bar.inc();
    bars[0].inc();
    group.log("note");
  }
  expect(writes).toEqual(["a=1\n", "b=1\n", "note\n", "a=2\n", "b=1\n"]);
});

test.each([rig, terminalRig])(
  "when a format throws, every bar closes, and then the group throws (%o)",
  (makeRig) => {
    using warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { options, writes } = makeRig();
    const group = new ProgressGroup(options);
    const broken =
      (message) =>
      ({ count }) => {
        if (count > 0) throw new Error(message);
        return "fine";
      };
    const bars = [format, broken("first"), broken("second"), format].map((format, index) =>
      group.add({ label: `#${index}`, format }),
    );
    for (const bar of bars) bar.inc();
    expect(() => group.close()).toThrow("first");
    expect(writes.join("")).toMatch(/#0=1\S*\n.*#3=1\S*\n$/s);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("second"));
    expect(() => group.close()).not.toThrow();
  },
);

test("its leave and disable hold for each bar that has none of its own", () => {
  const { options, writes } = rig();
  for (const [name, value] of Object.entries({ leave: false, disable: true })) {
    using group = new ProgressGroup({ ...options, [name]: value });
    group.add({ format: "unseen" });
    group.add({ format: name, [name]: !value });
  }
  expect(writes).toEqual(["leave\n", "disable\n"]);
});

test("bad input is refused at once", () => {
  expect(() => new ProgressGroup({ stream: "stderr" })).toThrow(TypeError);
  expect(() => new ProgressGroup({ clock: 0 })).toThrow(TypeError);
  expect(() => new ProgressGroup().add("label")).toThrow(TypeError);
});
