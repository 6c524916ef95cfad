import { spawnSync } from "node:child_process";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { PrintCounter, ProgressBar, ProgressGroup, track, trackAll } from "./index.js";
import { rig } from "./rig.fixture.js";

const { options } = rig();
const warnings = () => console.warn.mock.calls.map(([text]) => text.match(/"\w+"/g).join(" → "));

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));
afterEach(() => vi.restoreAllMocks());

test.each([
  ["desc", "label", (settings) => new ProgressBar(settings).close()],
  ["clearOnComplete", "leave", (settings) => new ProgressGroup(settings)],
  ["disabled", "disable", (settings) => new ProgressGroup(options).add(settings).close()],
  ["totl", "total", (settings) => track([1], settings)],
  ["lable", "label", (settings) => trackAll([], settings)],
  ["print_every_n", "printEveryN", (settings) => new PrintCounter(settings)],
  ["mininterval", "printEveryTime", (settings) => new PrintCounter(settings)],
])("the setting %s gets one warning that names %s", async (key, ours, use) => {
  for (let time = 0; time < 2; time++) await use({ ...options, [key]: 1, unrelated: 1 });
  expect(warnings()).toEqual([`"${key}" → "${ours}"`]);
});

test.each([
  ["cuont", "count", ProgressBar, "{cuont}"],
  ["Label", "label", ProgressBar, "{Label}"],
  ["percentage", "fraction", ProgressBar, "{percentage}%"],
  ["totel", "total", ProgressBar, ({ totel }) => `${totel}`],
  ["rates", "rate", PrintCounter, "{rates}"],
])("the field %s gets a warning that names %s, on closing", (key, ours, Kind, format) => {
  const progress = new Kind({ ...options, format });
  expect(warnings()).toEqual([]);
  progress.close();
  expect(warnings()).toEqual([`"${key}" → "${ours}"`]);
});

test("a counter that was raised, or is like no field, gets none", () => {
  const bar = new ProgressBar({ ...options, format: "{counts} {files}" });
  bar.inc(1, { counts: 0 });
  bar.close();
  expect(warnings()).toEqual([]);
});

test.each([
  ["", /^1 @fmt: "cuont".*"count"\?\n$/],
  ["counter.inc(1, { cuont: 1 })", /^0 $/],
])(
  "a counter that is never closed waits for the exit to warn, while a name is not raised: %s",
  (job, output) => {
    const source = `
    import { PrintCounter } from "${new URL("../dist/index.js", import.meta.url)}";
    const listeners = process.listenerCount("exit");
    const counter = new PrintCounter({ printEveryN: 1, format: "{cuont}" });
    counter.inc();
    ${job};
    process.stderr.write(process.listenerCount("exit") - listeners + " ");`;
    const result = spawnSync(process.execPath, ["--input-type=module", "--eval", source], {
      encoding: "utf8",
    });
    expect(result.stderr).toMatch(output);
  },
);
