import type { TextStream } from "@fmt/core";

/** What a stream has when it leads to a terminal. */
export interface TerminalStream extends TextStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
}

interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
  };
  readonly Deno?: {
    readonly noColor: boolean;
    readonly permissions: { querySync(request: { name: "env"; variable: string }): { state: string } };
  };
}

const host = globalThis as unknown as Host;

/** Whether lines can be drawn again in place. */
export function isInteractive(stream: TerminalStream): boolean {
  if (!stream.isTTY) return false;
  return variable("TERM") !== "dumb" && ["", "0", "false"].includes(variable("CI"));
}

export function wantsColour(): boolean {
  return !host.Deno?.noColor && variable("NO_COLOR") === "";
}

/** An environment variable, or "" if it is not set or may not be read. */
function variable(name: string): string {
  try {
    // Without permission, Deno would stop the job to ask the user for it.
    if (host.Deno && host.Deno.permissions.querySync({ name: "env", variable: name }).state !== "granted")
      return "";
    return host.process?.env?.[name] ?? "";
  } catch {
    return "";
  }
}
