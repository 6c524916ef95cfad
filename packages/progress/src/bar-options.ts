import type { TextStream } from "@fmt/core";
import { checkOptions, outputStream } from "@fmt/core/kit";
import type { ProgressBarFields } from "./line/bar-line.js";
import { type LineFormat, readFormat } from "./line/line-format.js";
import { safeLine } from "./line/safe-text.js";
import { Meter, type MeterOptions } from "./model/meter.js";

export interface ProgressBarOptions extends MeterOptions {
  /** The text before the bar. It is kept to one line, and shortened to fit. */
  readonly label?: string | undefined;
  /** What is counted, such as `"files"`. `"B"` shows IEC sizes. */
  readonly unit?: string | undefined;
  /** A template, or a function of the fields, for the whole line. */
  readonly format?: string | ((fields: ProgressBarFields) => string) | undefined;
  /** Default: standard error, or the console. */
  readonly stream?: TextStream | undefined;
}

export interface BarParts {
  readonly meter: Meter;
  readonly label: string;
  readonly unit: string;
  readonly format: LineFormat<ProgressBarFields> | undefined;
  readonly stream: TextStream;
}

const TEXT_FIELDS = { label: "label", bar: "bar" };

/** Checks the options and applies their defaults. It draws nothing. */
export function readBarOptions(options: ProgressBarOptions): BarParts {
  checkOptions(options);
  const { label = "", total, initial, unit = "", format, clock } = options;
  const stream = outputStream(options.stream, "stderr");
  return {
    meter: new Meter({ total, initial, clock }, Object.keys(TEXT_FIELDS)),
    label: safeLine(label, "label"),
    unit: safeLine(unit, "unit"),
    format: format === undefined ? undefined : readFormat(format, "format", TEXT_FIELDS),
    stream,
  };
}
