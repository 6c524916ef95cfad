import { expect, test } from "vitest";
import { inEachRuntime } from "./runtimes.fixture.js";

const range = (length, line) => Array.from({ length }, (_, index) => line(index));

inEachRuntime((play, runtime) => {
  test("lines from the console stand above the bars of nested loops", async () => {
    const { looks, screen } = await play(`
      for (const i of track([0, 1], { label: "outer", format: "{label}" }))
        for (const j of track([0, 1], { label: "inner", format: "{label}", leave: false })) {
          console.log("out", String(i), String(j));
          console.error("err", String(i), String(j));
          if (i + j === 0) look();
        }`);
    expect(looks).toEqual([["out 0 0", "err 0 0", "outer", "inner"]]);
    const lines = ["0 0", "0 1", "1 0", "1 1"].flatMap((at) => [`out ${at}`, `err ${at}`]);
    expect(screen).toEqual([...lines, "outer", "$"]);
  });

  // Each is compared with the same program with its bars disabled.
  test.each(
    Object.entries({
      "every method of the console": `
        console.info("info"); console.warn("warn"); console.debug("debug"); console.dir({ a: 1 });
        console.table([{ a: 1 }]); console.count(); console.group("group"); console.log("inside");
        console.groupEnd(); console.assert(true); console.assert(false, "assert"); console.log();
        console.log("end");`,
      "a line in pieces, between frames": `
        for (const piece of ["one ", "two ", "three\\nfour", " five\\n"]) { out.write(piece); await frame(); }`,
      "a line that both streams and the console write": `
        out.write("out "); await frame(); process.stderr.write("err "); await frame(); console.log("log");`,
      "dots past the edge of the screen": `
        for (let dot = 0; dot < 80; dot++) out.write(String(dot % 10));
        out.write("\\n");`,
      "characters that are split over buffers": `
        for (const byte of Buffer.from("é日本😀 and more\\n")) { out.write(Uint8Array.of(byte)); draw(); }`,
      "a colour that is split over writes": `
        for (const piece of ["\\x1b", "[3", "1mred\\x1b[", "0m\\n"]) { out.write(piece); draw(); }`,
      "other encodings": `out.write("68690a", "hex"); out.write("b25l", "base64"); draw(); out.write("\\n");`,
      "a line that rewrites itself": `
        for (const text of ["10%", "20%", "done"]) { out.write(text + "\\r"); await frame(); }
        out.write("\\n");`,
      "corked streams": `
        for (const stream of [out, process.stderr]) {
          stream.cork(); stream.write("a"); await frame(); stream.write("b\\nc"); stream.uncork();
          await frame(); stream.write("d\\n");
        }`,
      "a pipe into standard output": `
        const bytes = Buffer.from(Array.from({ length: 300 }, (_, n) => "línea 日本 " + n + "\\n").join(""));
        const chunks = Array.from({ length: Math.ceil(bytes.length / 37) }, (_, n) => bytes.subarray(n * 37, n * 37 + 37));
        await pipeline(Readable.from(chunks), out, { end: false });`,
      "lines longer than the screen": `
        console.log("x".repeat(40)); console.log("日".repeat(50)); out.write("y".repeat(1000)); draw(); console.log("z");`,
      "a counter": `
        const counter = new PrintCounter({ printEveryN: 1, format: "{count} rows", finalFormat: null });
        counter.inc(); counter.inc(); counter.close();`,
      "a question and its answer": `
        const lines = createInterface({ input: process.stdin, output: out });
        const answer = lines.question("Name? ");
        await frame(); type("Ada\\r");
        console.log("Hello", await answer); lines.close();`,
    }),
  )("%s", async (_, job) => {
    const program = (disable) => `
      import { createInterface } from "node:readline/promises";
      import { Readable } from "node:stream";
      import { pipeline } from "node:stream/promises";
      const out = process.stdout;
      console.log("before");
      const group = new ProgressGroup({ disable: ${disable} });
      const bars = ["a", "b"].map((label) => group.add({ label, format: "{label}", total: 9 }));
      const draw = () => group.add({ leave: false }).close();
      const frame = async () => { await sleep(5); draw(); };
      ${job}
      look();
      group.close();`;
    const size = { columns: 40, rows: 8 };
    const [alone, shared] = await Promise.all([play(program(true), size), play(program(false), size)]);
    const lines = alone.screen.slice(0, -1);
    expect(lines.length).toBeGreaterThan(1);
    expect(shared.looks).toEqual([[...lines, "a", "b"]]);
    expect(shared.screen).toEqual([...lines, "a", "b", "$"]);
  });

  test("an unfinished line shows at once, with the bars below it, and ends up whole", async () => {
    const { looks, screen } = await play(`
      const outer = new ProgressBar({ label: "outer", format });
      process.stdout.write("Checking… ");
      for (const _ of track([1, 2], { label: "inner", format }));
      look();
      console.log("ok");
      process.stdout.write("never ended");
      outer.close();`);
    expect(looks).toEqual([["Checking…", "inner=2", "outer=0"]]);
    expect(screen).toEqual(["Checking… ok", "inner=2", "never ended", "outer=0", "$"]);
  });

  test("a line that was begun before the bar is kept", async () => {
    const { screen } = await play(`
      process.stdout.write("Loading");
      for (const _ of track([1, 2], { label: "job", format }));`);
    expect(screen).toEqual(["Loading", "job=2", "$"]);
  });

  test("more bars than rows leave nothing in the scrollback", async () => {
    const { looks, screen } = await play(
      `const bars = Array.from({ length: 30 }, (_, n) => new ProgressBar({ label: "bar" + n, format }));
       for (let n = 0; n < 20; n++) console.log("line" + n);
       look();
       for (const bar of bars) bar.close();`,
      { rows: 6 },
    );
    const lines = range(20, (n) => `line${n}`);
    expect(looks).toEqual([[...lines, ...range(4, (n) => `bar${n}=0`), "… and 26 more"]]);
    expect(screen).toEqual([...lines, ...range(30, (n) => `bar${n}=0`), "$"]);
  });

  test("a resize loses no line and leaves no bar behind", async () => {
    const { looks } = await play(`
      const bars = ["a", "b"].map((label) => new ProgressBar({ label, total: 10 }));
      console.log("wide");
      await resize(20, 24);
      console.log("narrow");
      console.log("still narrow");
      await sleep(400);
      look();
      await resize(80, 24);
      console.log("wide again");
      for (const bar of bars) bar.close();
      look();`);
    const bars = (shape) =>
      [..."ab"].map((label) => expect.stringMatching(new RegExp(`^${label} ${shape}$`)));
    expect(looks).toEqual([
      ["wide", "narrow", "still narrow", ...bars("(│ +│ +)?0%.*")],
      ["wide", "narrow", "still narrow", "wide again", ...bars("│ {24}│   0% 0/10 0.0/s in 0:\\d\\d")],
    ]);
  });

  test("a redirected standard output gets its own bytes and no others", async () => {
    const { screen, redirected } = await play(
      `for (const n of track(["0", "1"], { label: "job", format })) {
         console.log("out", n); process.stdout.write("piece"); console.error("err", n);
       }`,
      { redirect: "stdout" },
    );
    expect([screen, redirected]).toEqual([["err 0", "err 1", "job=2", "$"], "out 0\npieceout 1\npiece"]);
  });

  test("a redirected standard error gets plain lines, and a last one from a bar that was never closed", async () => {
    const { screen, redirected } = await play(
      `new ProgressBar({ label: "job", format }).inc(3); console.log("out");`,
      { redirect: "stderr" },
    );
    expect([screen, redirected]).toEqual([["out", "$"], "job=3\n"]);
  });

  test("bars from both streams and from two copies of the package stack, and every hook comes off", async () => {
    const { looks, screen } = await play(`
      import { createRequire } from "node:module";
      const copy = createRequire(import.meta.url)("@fmt/progress");
      const hooked = () => [process.stdout.write, process.stderr.write, process.stdout.uncork, console.log];
      const before = hooked();
      const first = new ProgressBar({ label: "import", format });
      const second = new copy.ProgressBar({ label: "require", format, stream: process.stdout });
      console.log("two copies:", String(copy.ProgressBar !== ProgressBar));
      look();
      first.close();
      console.log("between");
      second.close();
      console.log("put back:", String(hooked().every((method, index) => method === before[index])));`);
    expect(looks).toEqual([["two copies: true", "import=0", "require=0"]]);
    expect(screen).toEqual(["two copies: true", "import=0", "between", "require=0", "put back: true", "$"]);
  });

  test("a stall shows the time so far, and a spinner where there is no total", async () => {
    const { looks } = await play(`
      const bars = [new ProgressBar({ label: "a", total: 10 }), new ProgressBar({ label: "b" })];
      await sleep(1500); look(); await sleep(1400); look();`);
    for (const lines of looks) {
      expect(lines).toEqual([
        expect.stringMatching(/^a │ +│ {3}0% 0\/10 0.0\/s ETA -- \(0:\d\d so far\)$/),
        expect.stringMatching(/^b [⠀-⣿] 0 0.0\/s \(0:\d\d so far\)$/),
      ]);
    }
    expect(looks[1][0]).not.toBe(looks[0][0]);
  });

  test.skipIf(runtime === "Bun")("a write that was saved before the bars opened is heard too", async () => {
    const { screen } = await play(`
      const [out, err] = [process.stdout, process.stderr].map((stream) => stream.write.bind(stream));
      const bars = ["a", "b"].map((label) => new ProgressBar({ label, format }));
      out("one\\n"); err("two "); err(Buffer.from("pieces\\n")); out("three\\n");
      for (const bar of bars) bar.close();`);
    expect(screen).toEqual(["one", "two pieces", "three", "a=0", "b=0", "$"]);
  });

  test.runIf(runtime === "Bun")("console.write leaves its line open", async () => {
    const { screen } = await play(`
      const bar = new ProgressBar({ label: "job", format });
      console.write("one ", "two "); console.write("three\\n"); bar.close();`);
    expect(screen).toEqual(["one two three", "job=0", "$"]);
  });
});
