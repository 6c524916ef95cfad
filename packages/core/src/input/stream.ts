import { expected } from "./check.js";

/** Where output goes: anything with `write(text)`, such as `process.stderr` or an open text file. */
export interface TextStream {
  write(text: string): unknown;
}

interface Host {
  readonly process?: { readonly stdout?: TextStream; readonly stderr?: TextStream };
  readonly console: { log(text: string): void; error(text: string): void };
}

/** Standard output or error, or the console where there is none, as in a browser. */
function standardStream(name: "stdout" | "stderr"): TextStream {
  const { process, console } = globalThis as unknown as Host;
  const method = name === "stdout" ? "log" : "error";
  // The console ends each line itself.
  return process?.[name] ?? { write: (text) => console[method](text.replace(/\n$/, "")) };
}

function checkStream(value: unknown): asserts value is TextStream {
  if (typeof (value as Partial<TextStream> | null | undefined)?.write !== "function") {
    throw new TypeError(expected("stream", "an object with a write method", value));
  }
}

/** Reads the setting `stream`, which stands in for one of the standard streams. */
export function outputStream(stream: TextStream | undefined, usual: "stdout" | "stderr"): TextStream {
  if (stream === undefined) return standardStream(usual);
  checkStream(stream);
  return stream;
}
