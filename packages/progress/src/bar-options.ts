import type { TextStream } from "@fmt/core";
import { checkBoolean, checkOptions, checkString, outputStream, warnOfMisspelt } from "@fmt/core/kit";
import type { RowSettings } from "./display/bar-row.js";
import type { ProgressBarFields } from "./line/bar-line.js";
import { LineFormat } from "./line/line-format.js";
import { safeLine } from "./line/safe-text.js";
import { Meter, type MeterOptions } from "./model/meter.js";
import { PEER_WORDS } from "./peer-words.js";

export interface ProgressBarOptions extends MeterOptions {
  /** The text before the bar. It is kept to one line, and shortened to fit. */
  readonly label?: string | undefined;
  /** What is counted, such as `"files"`. `"B"` shows IEC sizes. */
  readonly unit?: string | undefined;
  /** A template, or a function of the fields, for the whole line. */
  readonly format?: string | ((fields: ProgressBarFields) => string) | undefined;
  /** Default: standard error, or the console. */
  readonly stream?: TextStream | undefined;
  /** With `false`, the bar goes when it closes, unless it has failed. Default: `true`. */
  readonly leave?: boolean | undefined;
  /** With `true`, the bar counts and draws nothing. `log` still writes. Default: `false`. */
  readonly disable?: boolean | undefined;
}

export interface BarParts extends RowSettings {
  readonly meter: Meter;
  readonly stream: TextStream;
  readonly disable: boolean;
}

const NAMES = ["label", "total", "initial", "unit", "format", "stream", "clock", "leave", "disable"];
const TEXT_FIELDS = { label: "label", bar: "bar" };

/** Checks the options and applies their defaults. It draws nothing. */
export function readBarOptions(options: ProgressBarOptions): BarParts {
  checkOptions(options);
  warnOfMisspelt(options, NAMES, PEER_WORDS.bar);
  const { label = "", total, initial, unit = "", format, clock, leave = true, disable = false } = options;
  checkString(label, "label");
  checkBoolean(leave, "leave");
  checkBoolean(disable, "disable");
  return {
    stream: outputStream(options.stream, "stderr"),
    meter: new Meter({ total, initial, clock }, Object.keys(TEXT_FIELDS)),
    label,
    unit: safeLine(unit, "unit"),
    format: format === undefined ? undefined : new LineFormat(format, "format", TEXT_FIELDS),
    leave,
    hasTimer: clock === undefined,
    disable,
  };
}
