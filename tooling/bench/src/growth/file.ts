import { type FileOpenOptions, MemFile } from "@fmt/file";
import type { GrowthCase } from "../growth-case.js";
import { below } from "../random.js";

const ROW = "12345,naïve café,日本語\r\n";

function fileOf(text: string, encoding = "utf-8"): MemFile {
  const file = new MemFile();
  const handle = file.open("w", { encoding });
  handle.write(text);
  handle.close();
  return file;
}

function noise(size: number): MemFile {
  return new MemFile(Uint8Array.from({ length: size }, () => below(256)));
}

/** Reads a file line by line, keeping none of them. */
function lines(
  name: string,
  make: (size: number) => MemFile,
  mode = "r",
  options: FileOpenOptions = {},
): GrowthCase {
  return {
    name: `file lines, ${name}`,
    size: 100_000,
    prepare(size) {
      const file = make(size);
      return () => {
        let length = 0;
        for (const line of file.open(mode, options)) length += line.length;
        return length;
      };
    },
  };
}

/** Runs `work` on an empty file. */
function writes(name: string, work: (file: MemFile, size: number) => void): GrowthCase {
  return { name: `file ${name}`, size: 10_000, prepare: (size) => () => work(new MemFile(), size) };
}

const oneLine = (size: number): MemFile => fileOf("éa".repeat(size * 5));

export const cases: GrowthCase[] = [
  lines("rows", (size) => fileOf(ROW.repeat(size))),
  lines("binary rows", (size) => fileOf(ROW.repeat(size)), "rb"),
  lines("UTF-16 rows", (size) => fileOf(ROW.repeat(size), "utf-16")),
  lines("Shift JIS", (size) => fileOf("日本語\n".repeat(size), "sjis"), "r", { encoding: "sjis" }),
  lines("one long line", oneLine),
  lines("one long line, tiny buffer", (size) => fileOf("a".repeat(size)), "r", { buffering: 2 }),
  lines("one long binary line", oneLine, "rb"),
  lines("one long binary line, no buffer", oneLine, "rb", { buffering: 0 }),
  lines("only carriage returns", (size) => fileOf("\r".repeat(size))),
  lines("noise, replaced", noise, "r", { encoding: "utf-8", errors: "replace" }),
  lines("noise as GB 18030, ignored", (size) => noise(size / 10), "r", {
    encoding: "gb18030",
    errors: "ignore",
  }),
  {
    name: "file read(1) and tell, one buffer",
    size: 10_000,
    prepare(size) {
      const file = fileOf("é".repeat(size));
      return () => {
        const handle = file.open("r", { buffering: 2 ** 24 });
        while (handle.read(1) !== "") handle.tell();
      };
    },
  },
  {
    name: "file readLine(7), one long line",
    size: 10_000,
    prepare(size) {
      const file = oneLine(size);
      return () => {
        const handle = file.open();
        while (handle.readLine(7) !== "");
      };
    },
  },
  writes("writeLines, then readLines", (file, size) => {
    const handle = file.open("w+");
    handle.writeLines(Array(size).fill(ROW));
    handle.seek(0);
    handle.readLines();
  }),
  writes("append, line by line", (file, size) => {
    const handle = file.open("a", { buffering: 1 });
    for (let count = 0; count < size; count++) handle.write(ROW);
  }),
  writes("append, reopening each time", (file, size) => {
    for (let count = 0; count < size / 10; count++) file.open("a", { buffering: 1 }).write(ROW);
  }),
  writes("write, mostly unencodable", (file, size) => {
    file.open("w", { encoding: "ascii", errors: "replace" }).write("日本語😀".repeat(size));
  }),
];
