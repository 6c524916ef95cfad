/** The lines of an error's stack, less the name and message that V8 puts first. */
export function framesOf(error: object): string[] {
  const { stack, message } = readError(error);
  if (typeof stack !== "string") return [];
  const firstLine = stack.split("\n", 1)[0] as string;
  const ending = typeof message === "string" && message !== "" ? `: ${message}` : "";
  const at = ending ? stack.indexOf(ending) : -1;
  const frames = at !== -1 && at < firstLine.length ? stack.slice(at + ending.length) : stack;
  // With no message, the head is a bare name.
  const lines = frames.replace(/^[\w$]+(?:: ?)?(?:\n|$)/, "").split("\n");
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Most engines keep the stack behind a getter, so it has to run. */
function readError(error: object): { readonly stack?: unknown; readonly message?: unknown } {
  try {
    const { stack, message } = error as Error;
    return { stack, message };
  } catch {
    return {}; // The getter, or a program's `Error.prepareStackTrace`, threw.
  }
}
