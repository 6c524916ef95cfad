import type { TextStream } from "@fmt/core";
import { checkOptions, checkStream, standardStream } from "@fmt/core/internal";
import { type LineFormat, readFormat } from "../model/line-format.js";
import { Meter, type MeterOptions, type ProgressFields } from "../model/meter.js";
import { safeLine } from "../output/safe-text.js";

/** What a bar's `format` function gets. Its `rate` and `eta` are smoothed, except on the last line. */
export type ProgressBarFields = ProgressFields & {
  readonly label: string;
  /** The blocks, in the room that the rest of the line leaves. */
  readonly bar: string;
};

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
  const { label = "", total, initial, unit = "", format, stream = standardStream("stderr"), clock } = options;
  checkStream(stream);
  return {
    meter: new Meter({ total, initial, clock }, Object.keys(TEXT_FIELDS)),
    label: safeLine(label, "label"),
    unit: safeLine(unit, "unit"),
    format: format === undefined ? undefined : readFormat(format, "format", TEXT_FIELDS),
    stream,
  };
}
