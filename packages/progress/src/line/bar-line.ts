import { displayWidth } from "@fmt/core";
import { truncate } from "@fmt/text";
import type { ProgressFields } from "../model/meter.js";
import { clockText, countText, percentText, rateText } from "./figures.js";
import type { LineFormat } from "./line-format.js";
import { safeLine } from "./safe-text.js";

/** What a bar's `format` function gets. Its `rate` and `eta` are smoothed, except on the last line. */
export type ProgressBarFields = ProgressFields & {
  readonly label: string;
  /** The blocks, in the room that the rest of the line leaves. */
  readonly bar: string;
};

/** The room for one bar's line. */
export interface Layout {
  readonly columns: number;
  /** The width of the widest label since the screen was last free of bars, so that they line up. */
  readonly labelWidth: number;
}

/** All that a bar's line shows. */
export interface BarState {
  readonly label: string;
  readonly unit: string;
  readonly fields: ProgressFields;
  /** A lasting bar shows its time where there is room to spare. A stalled one gives up other figures for it. */
  readonly phase: "running" | "lasting" | "stalled" | "ended";
}

/** What stays of a bar. */
export interface Ending {
  readonly line: string;
  /** What did not fit in the layout, for the lines below. */
  readonly note?: string;
}

const EIGHTHS = " ▏▎▍▌▋▊▉";
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const SPINNER_STEPS_A_SECOND = 3;
/** The spinner, and the space after it. */
const SPINNER_ROOM = 2;
const MIN_BAR = 10;
const MAX_BAR = 24;
/** A label is cut down to this before any figure is dropped. */
const MIN_LABEL = 16;
/** Two edges, and the space after them. */
const BAR_FRAME = 3;

/** The usual line. Without a layout it has every figure and no bar. */
export function standardLine(state: BarState, layout: Layout | undefined): string {
  const { label, fields, phase } = state;
  const choices = figureChoices(state);
  if (!layout) return join([label, choices[0].trimStart()]);

  const { columns, labelWidth } = layout;
  const spins = fields.fraction === undefined && (phase === "lasting" || phase === "stalled");
  const spinner = spins ? spinnerAt(fields.time) : "";
  const barNeeds = fields.fraction === undefined ? (spinner ? SPINNER_ROOM : 0) : MIN_BAR + BAR_FRAME;
  const roomBeside = (figures: string): number => columns - displayWidth(figures) - (labelWidth > 0 ? 1 : 0);
  const figures = choices.find((text) => roomBeside(text) >= Math.min(labelWidth, MIN_LABEL) + barNeeds);
  if (figures === undefined) {
    const last = (choices.at(-1) as string).trimStart();
    return join([truncate(label, Math.max(roomBeside(last), 0)), last]);
  }

  const room = roomBeside(figures);
  const labelRoom = Math.min(labelWidth, room - barNeeds);
  const bar = fields.fraction !== undefined && `│${blocks(fields.fraction, room - labelRoom - BAR_FRAME)}│`;
  const line = join([fit(label, labelRoom), bar || spinner, figures]);
  if (phase !== "lasting") return line;
  const timedLine = join([line, soFarText(fields.time)]);
  return displayWidth(timedLine) <= columns ? timedLine : line;
}

/** The user's line. It is written once without its bar, to learn how much room that has. */
export function customLine(
  format: LineFormat<ProgressBarFields>,
  { label, fields }: BarState,
  layout: Layout | undefined,
): string {
  const lineWith = (bar: string): string =>
    safeLine(format.write({ ...fields, label, bar } as ProgressBarFields), "the line");
  const room = layout ? layout.columns - displayWidth(lineWith("")) : MAX_BAR;
  return lineWith(blocks(fields.fraction ?? 0, Math.max(room, 0)));
}

/** The figures, and then ever fewer of them, for ever narrower screens. */
function figureChoices({ unit, fields, phase }: BarState): [string, ...string[]] {
  const count = countText(fields, unit);
  const rate = rateText(fields.rate, unit);
  const took = phase === "ended" && `in ${clockText(fields.time)}`;
  const soFar = phase === "stalled" && soFarText(fields.time);
  if (fields.fraction === undefined) {
    return [join([count, rate, took, soFar]), join([count, soFar || rate]), count];
  }
  const percent = percentText(fields.fraction).padStart(4);
  const time = took || `ETA ${clockText(fields.eta)}`;
  return [
    join([percent, count, rate, time, soFar]),
    join([percent, count, time, soFar]),
    join([percent, count, soFar || time]),
    join([percent, soFar || time]),
    percent,
  ];
}

function soFarText(seconds: number): string {
  return `(${clockText(Math.floor(seconds))} so far)`;
}

function spinnerAt(seconds: number): string {
  return SPINNER.charAt(Math.floor(seconds * SPINNER_STEPS_A_SECOND) % SPINNER.length);
}

function blocks(fraction: number, room: number): string {
  const width = Math.min(room, MAX_BAR);
  const eighths = Math.floor(fraction * width * 8);
  const filled = "█".repeat(eighths >> 3) + EIGHTHS.charAt(eighths % 8);
  return `\x1b[36m${filled.padEnd(width).slice(0, width)}\x1b[39m`;
}

function fit(label: string, width: number): string {
  const kept = truncate(label, width);
  return kept + " ".repeat(width - displayWidth(kept));
}

function join(parts: readonly (string | false)[]): string {
  return parts.filter(Boolean).join(" ");
}
