import { checkString } from "@fmt/core/kit";
import { OpenStyles, showUnsafeControls } from "@fmt/text/kit";

/** Makes text unable to move the cursor. Its colours and links stay, and end with it. */
export function safeText(text: string, name: string): string {
  checkString(text, name);
  return new OpenStyles().isolate(showUnsafeControls(text));
}

/** `safeText` on one line, with a space for each run of tabs and line ends. */
export function safeLine(text: string, name: string): string {
  checkString(text, name);
  return safeText(text.replace(/[\t-\r\x85\u2028\u2029]+/g, " "), name);
}
