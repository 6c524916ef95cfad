// This file is copied into each trial project and runs on every runtime, so it imports only types.
import type * as All from "@fmt/all";

type Smoke = readonly [use: (api: typeof All) => unknown, expected: unknown];

const SMOKE_TESTS: Readonly<Record<string, Smoke>> = {
  core: [
    ({ format, sprintf, Formatter }) => [
      format("{:<6}|{:,.2f}|{:iec}|{:.0f}|{:bytes}", "日本", 1234.5, 2048, 2.5, 999999),
      sprintf("%#x %.20f", 255, 0.1),
      new Formatter({ locale: "de-DE" }).format("{:n}", 1234567),
    ],
    ["日本  |1,234.50|2.0Ki|2|1 MB", "0xff 0.10000000000000000555", "1.234.567"],
  ],
  text: [
    ({ bold, cleanHtml, truncate, source }) => [
      bold("a<b"),
      cleanHtml("&copy;"),
      truncate("👩‍💻👩‍💻👩‍💻", 5),
      source("/app/main.ts", 1, "/app"),
    ],
    ["<b>a&lt;b</b>", "©", "👩‍💻👩‍💻…", "main.ts: 1"],
  ],
  document: [
    ({ table, paginate }) => [table([{ name: "日本", n: 1 }]), paginate("aa bb", { limit: 3 })],
    ["name  n\n----  -\n日本  1", ["aa", "bb"]],
  ],
  markup: [
    ({ markup, fromMarkdown, mark }) => [
      markup("**{}**", "<").render("telegram"),
      fromMarkdown("# a &copy;").render("discord"),
      mark.spoiler("aaaa bbbb").pages("discord", { limit: 10 }),
    ],
    ["<b>&lt;</b>", "# a ©", ["||aaaa||", "||bbbb||"]],
  ],
  time: [
    ({ strftime, strptime, printSeconds }) => [
      strftime("2024-03-31T02:30:00Z", { fmt: "%F %T %:z", timeZone: "Europe/Berlin" }),
      strftime(strptime("1 jul 2024", "%d %b %Y"), { fmt: "%F %Z", timeZone: "Europe/Berlin" }),
      printSeconds(150),
    ],
    ["2024-03-31 04:30:00 +02:00", "2024-07-01 CEST", "2 minutes, 30 seconds"],
  ],
  pprint: [({ pformat }) => pformat({ id: 1n, tags: new Set(["a"]) }), '{ id: 1n, tags: Set(1) { "a" } }'],
  progress: [
    ({ PrintCounter, track }) => {
      const lines: string[] = [];
      const counter = new PrintCounter({
        stream: { write: (line) => lines.push(line) },
        finalFormat: "{count}",
      });
      for (const count of track([1, 2])) counter.inc(count);
      counter.close();
      return lines;
    },
    ["3\n"],
  ],
  decorators: [
    async ({ memoize, retry }) => {
      let calls = 0;
      const flaky = async (): Promise<number> => (++calls < 2 ? Promise.reject(new Error("not yet")) : calls);
      const steady = memoize(retry(flaky, { delay: { milliseconds: 1 } }));
      return [await steady(), await steady()];
    },
    [2, 2],
  ],
  file: [
    async ({ MemFile }) => {
      const file = new MemFile();
      const out = file.open("w", { encoding: "shift_jis" });
      out.write("日\n");
      out.close();
      const handle = file.open("r", { encoding: "shift_jis" });
      // jsdom has no web streams.
      const text =
        "ReadableStream" in globalThis
          ? (await handle.toReadableStream().getReader().read()).value
          : handle.read();
      return [[...file.bytes], text];
    },
    [[0x93, 0xfa, 10], "日\n"],
  ],
};

/** Uses the package called `name`, or every package for "all". It throws on a wrong result. */
export async function smoke(name: string, api: typeof All): Promise<string> {
  const tests = Object.entries(SMOKE_TESTS).filter(([key]) => name === "all" || name === key);
  if (tests.length === 0) throw new Error(`There is no smoke test for ${name}`);
  for (const [key, [use, expected]] of tests) {
    const [actual, wanted] = [JSON.stringify(await use(api)), JSON.stringify(expected)];
    if (actual !== wanted) throw new Error(`${key}: expected ${wanted}, got ${actual}`);
  }
  return tests.map(([key]) => key).join(", ");
}
