// Copies a folder, with a bar for the whole and one for each file in flight. It replaces nothing that is already there.
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  type Stats,
  symlinkSync,
} from "node:fs";
import { open, rm, utimes } from "node:fs/promises";
import { constants } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { format } from "@fmt/core";
import { ProgressBar, track } from "@fmt/progress";
import { Word } from "@fmt/text";

const USAGE = "Usage: npm run copy-folder -- SOURCE TARGET";
const FILES_AT_ONCE = 4;

/** Paths stay bytes, since a file's name need not be valid UTF-8. */
interface Entry {
  readonly name: string;
  readonly from: Buffer;
  readonly to: Buffer;
}

interface FileEntry extends Entry {
  readonly stats: Stats;
}

const interruption = new AbortController();
let problems = 0;

function notCopied({ name }: Entry, error: unknown): void {
  const { code, message } = error as NodeJS.ErrnoException;
  problems++;
  console.error(
    format("Not copied: {!r} ({})", name, code === "EEXIST" ? "already there" : (code ?? message)),
  );
}

/** Makes the folders and links at and below `entry`, and yields the files. */
function* prepare(entry: Entry): Generator<FileEntry> {
  try {
    const stats = lstatSync(entry.from);
    if (stats.isFile()) yield { ...entry, stats };
    else if (stats.isSymbolicLink()) symlinkSync(readlinkSync(entry.from, "buffer"), entry.to);
    else if (stats.isDirectory()) yield* prepareFolder(entry, stats);
    else throw new Error("no file, folder or link");
  } catch (error) {
    notCopied(entry, error);
  }
}

function* prepareFolder({ name, from, to }: Entry, { mode }: Stats): Generator<FileEntry> {
  const children = readdirSync(from, "buffer");
  // A link to a folder does not count as one: it would lead the copy out of the target.
  if (!lstatSync(to, { throwIfNoEntry: false })?.isDirectory()) mkdirSync(to, mode | 0o700);
  for (const child of children) {
    const below = (folder: Buffer): Buffer => Buffer.concat([folder, Buffer.from(sep), child]);
    yield* prepare({ name: join(name, String(child)), from: below(from), to: below(to) });
  }
}

/** Copies one file whole, or leaves none of it. */
async function copy({ name, from, to, stats }: FileEntry, onBytes: (count: number) => void): Promise<void> {
  const source = await open(from);
  try {
    // With "x", this fails if there is anything of that name.
    const target = await open(to, "wx", stats.mode & 0o777);
    try {
      await pipeline(
        source.createReadStream(),
        async function* (chunks: AsyncIterable<Buffer>) {
          for await (const chunk of track(chunks, {
            label: name,
            total: stats.size,
            unit: "B",
            leave: false,
          })) {
            yield chunk;
            onBytes(chunk.length);
          }
        },
        target.createWriteStream(),
        { signal: interruption.signal },
      );
      await utimes(to, stats.atime, stats.mtime);
    } catch (error) {
      await rm(to);
      throw error;
    }
  } finally {
    await source.close();
  }
}

/** Returns how many were copied. */
async function copyAll(files: readonly FileEntry[]): Promise<number> {
  const total = files.reduce((sum, { stats }) => sum + stats.size, 0);
  const whole = new ProgressBar({ label: "In all", total, unit: "B" });
  const queue = files.values();
  let copied = 0;

  async function work(): Promise<void> {
    for (const file of queue) {
      if (interruption.signal.aborted) return;
      try {
        await copy(file, (count) => whole.inc(count));
        copied++;
        console.log(format("Copied {!r}", file.name));
      } catch (error) {
        if (!interruption.signal.aborted) notCopied(file, error);
      }
    }
  }

  await Promise.all(Array.from({ length: FILES_AT_ONCE }, work));
  if (interruption.signal.aborted) whole.fail("interrupted");
  else if (problems > 0) whole.fail(`${problems} not copied`);
  else whole.close();
  return copied;
}

/** The real paths of both folders. The target need not exist, but its parent must. */
function readArguments(args: readonly string[]): { source: string; target: string } {
  if (args.length !== 2 || args.includes("")) throw new Error(USAGE);
  // npm runs a script in the checkout, and keeps the directory that the user was in as INIT_CWD.
  const [from = "", to = ""] = args.map((path) => resolve(process.env.INIT_CWD ?? "", path));
  const source = realpathSync(from);
  const exists = lstatSync(to, { throwIfNoEntry: false });
  const target = exists ? realpathSync(to) : join(realpathSync(dirname(to)), basename(to));
  if (!lstatSync(source).isDirectory()) throw new Error(format("{!r} is not a folder", from));
  if (join(target, sep).startsWith(join(source, sep)))
    throw new Error("The target must be outside the source");
  return { source, target };
}

async function main(args: readonly string[]): Promise<number> {
  const { source, target } = readArguments(args);
  const files = [...prepare({ name: ".", from: Buffer.from(source), to: Buffer.from(target) })];
  // Stopping in good order leaves no half of a file that could pass for the whole.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => interruption.abort(signal));
  const copied = await copyAll(files);
  console.log(format("{:,} of {:,} {} copied", copied, files.length, new Word("file").of(files.length)));
  const signal: NodeJS.Signals | undefined = interruption.signal.reason;
  return signal ? 128 + constants.signals[signal] : Math.min(problems, 1);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
