import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { expect, onTestFinished, test } from "vitest";

const pathTo = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url));

const ANYWHERE = `
import { type BinaryHandle, MemFile, type TextHandle } from ${JSON.stringify(pathTo("dist/index.js"))};
import { DiskFile, open } from ${JSON.stringify(pathTo("dist/node.js"))};
using disk = new DiskFile("notes.txt", { writable: true });
using text: TextHandle = disk.open();
using opened: TextHandle = open("notes.txt");
const piped: BinaryHandle = open(0, "rb", { buffering: 0 });
opened.writeLines([opened.readLine(2), ...opened.readLines()]);
// @ts-expect-error
piped.writeLines(["text"]);
// @ts-expect-error
open("notes.txt", "rw");
const file = new MemFile();
const binary: BinaryHandle = file.open("r+b", { buffering: 0 });
const lines: string[] = [...file.open("+at", { encoding: "ascii" })];
const stream: { write(text: string): unknown } = text;
const chunk: string | undefined = (await text.toReadableStream().getReader().read()).value;
await binary.toWritableStream().getWriter().write(binary.read());
declare const mode: string;
const either: BinaryHandle | TextHandle = file.open(mode, { newline: "" });
const mixed: BinaryHandle | TextHandle = file.open(mode ? "r" : "rb");
// @ts-expect-error
const unknown: TextHandle = file.open(mode);
// @ts-expect-error
file.open("rw");
// @ts-expect-error
file.open("rb", { encoding: "ascii" });
// @ts-expect-error
binary.write("text");
// @ts-expect-error
text.toWritableStream().getWriter().write(binary.read());
`;

const NO_LEAKS = `
// @ts-expect-error
process;
// @ts-expect-error
let leaked: ReadableStream;
`;

const WITH_STREAMS = `
const strings: ReadableStream<string> = text.toReadableStream();
const bytes: WritableStream<Uint8Array<ArrayBuffer>> = binary.toWritableStream();
await new Blob([binary.read()]).stream().pipeTo(binary.toWritableStream());
await binary.toReadableStream().pipeThrough(new TextDecoderStream()).pipeTo(text.toWritableStream());
new Response(binary.toReadableStream());
new DiskFile(new URL("file:///notes.txt"));
`;

const CONSUMERS = [
  { name: "no platform types", source: ANYWHERE + NO_LEAKS, flags: ["--lib", "es2022"] },
  { name: "the DOM lib", source: ANYWHERE + WITH_STREAMS, flags: ["--lib", "es2022,dom"] },
  {
    name: "@types/node",
    source: ANYWHERE + WITH_STREAMS,
    flags: [
      "--lib",
      "es2022",
      "--typeRoots",
      pathTo("node_modules/@types"),
      "--types",
      "node",
      "--skipLibCheck",
    ],
  },
];

test.each(COMPILERS.flatMap((compiler) => CONSUMERS.map((consumer) => ({ compiler, ...consumer }))))(
  "the declarations serve a consumer with $name on TypeScript $compiler",
  async ({ compiler, source, flags }) => {
    const folder = mkdtempSync(join(tmpdir(), "consumer-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "consumer.mts"), source);
    // Most of the time would go into checking the compiler's own libs. Our declarations are still checked.
    const errors = await typeErrors(
      compiler,
      [join(folder, "consumer.mts")],
      [...flags, "--skipDefaultLibCheck"],
    );
    expect(errors).toEqual([]);
  },
);
