import type { TextStream } from "@fmt/core";

/** What a stream has when it leads to a terminal. */
export interface TerminalStream extends TextStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
  readonly writableCorked?: number;
  readonly writableLength?: number;
}

interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    readonly stdout?: TerminalStream;
    readonly stderr?: TerminalStream;
  };
  readonly Bun?: object;
  readonly Deno?: {
    readonly noColor: boolean;
    readonly permissions: { querySync(request: { name: "env"; variable: string }): { state: string } };
  };
}

const host = globalThis as unknown as Host;

/** No real terminal has more columns or rows. */
const MAX_SIZE = 65_535;

/** Whether lines can be drawn again in place. */
export function isInteractive(stream: TerminalStream): boolean {
  if (!stream.isTTY) return false;
  return variable("TERM") !== "dumb" && ["", "0", "false"].includes(variable("CI"));
}

export function wantsColour(): boolean {
  return !host.Deno?.noColor && variable("NO_COLOR") === "";
}

/** A terminal that does not know its size reports 0, or nothing. */
export function sizeOf(stream: TerminalStream, dimension: "columns" | "rows"): number | undefined {
  const size = stream[dimension] ?? 0;
  return size >= 1 ? Math.min(Math.floor(size), MAX_SIZE) : undefined;
}

/** Which of the process's own streams this is, if any. */
export function standardName(stream: TerminalStream): "stdout" | "stderr" | undefined {
  return (["stderr", "stdout"] as const).find((name) => host.process?.[name] === stream);
}

/** Every stream that leads to the same terminal as `stream`, in an order that is the same for each of them. */
export function streamsBeside(stream: TerminalStream): readonly TerminalStream[] {
  if (!standardName(stream)) return [stream];
  return [host.process?.stderr, host.process?.stdout].filter((other): other is TerminalStream =>
    Boolean(other?.isTTY),
  );
}

/** In Bun and Deno, the console and the report of an uncaught error go past `process.stdout` and `process.stderr`. */
export function printsNatively(): boolean {
  return Boolean(host.Bun ?? host.Deno);
}

/** An environment variable, or "" if it is not set or may not be read. */
function variable(name: string): string {
  // Without permission, Deno would stop the job to ask the user for it.
  const isAllowed =
    !host.Deno || host.Deno.permissions.querySync({ name: "env", variable: name }).state === "granted";
  return (isAllowed && host.process?.env?.[name]) || "";
}
