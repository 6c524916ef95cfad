import { describe, showControls } from "@fmt/core/kit";

/** What a thrown value says of itself. An error from another realm fails `instanceof`, so its shape decides. */
export function messageOf(error: unknown): string {
  const { message, name } = Object(error);
  if (typeof message === "string") return message || (typeof name === "string" ? name : "");
  return typeof error === "string" ? error : describe(error);
}

/** Tells of an error in drawing that has no caller to go to, or whose caller is getting another. */
export function warnOfError(error: unknown): void {
  const { console } = globalThis as unknown as { console: { warn(text: string): void } };
  console.warn(`@fmt: A progress bar could not be drawn: ${showControls(messageOf(error))}`);
}
