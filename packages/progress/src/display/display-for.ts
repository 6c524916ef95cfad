import type { TextStream } from "@fmt/core";
import { isInteractive } from "../host/environment.js";
import { Outlet } from "../host/outlet.js";
import type { Display } from "./display.js";
import { PlainDisplay } from "./plain-display.js";
import { TerminalDisplay } from "./terminal-display.js";

export function displayFor(stream: TextStream): Display {
  return isInteractive(stream) ? TerminalDisplay.for(stream) : new PlainDisplay(Outlet.for(stream));
}
