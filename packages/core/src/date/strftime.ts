import { BUFFER_SIZE, putDigits, putText, takeText } from "../runtime/text-buffer.js";
import type { Piece, TextPiece } from "./directives.js";
import { type Field, fieldOf, type Moment, momentAt } from "./moment.js";
import { offsetText } from "./offset.js";
import { type PatternOptions, parsePattern } from "./parse-pattern.js";

/** An instant and the zone to show it in. `epoch + offset` must be in the calendar. */
export interface ZonedTime {
  /** Whole seconds since 1970, rounded down. */
  readonly epoch: number;
  readonly microsecond: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  /** Absent for a plain date or time, whose `%z` and `%Z` are empty, as in Python. */
  readonly zone: { nameAt(epoch: number): string } | undefined;
}

/** Some literal text, then a field in `digits` digits, or else whatever `spell` gives. */
interface Step {
  readonly before: string;
  readonly field: Field | undefined;
  readonly digits: number;
  readonly spell: Speller;
}

type Speller = (moment: Moment, time: ZonedTime, zoneName: string) => string;

const nothing: Speller = () => "";

/** Parses a strftime pattern into a function that writes it. */
export function compileStrftime(pattern: string, options?: PatternOptions): (time: ZonedTime) => string {
  const pieces = parsePattern(pattern, options);
  const steps = stepsOf(pieces);
  const showsZone = pieces.some(({ kind }) => kind === "zone");
  return (time) => {
    // A zone's name is slow to find, and may come from the user's code, which could use the buffer.
    const zoneName = showsZone ? (time.zone?.nameAt(time.epoch) ?? "") : "";
    return write(steps, time, zoneName);
  };
}

function write(steps: readonly Step[], time: ZonedTime, zoneName: string): string {
  const moment = momentAt(time.epoch + time.offset, time.microsecond);
  let written = "";
  let at = 0;
  for (let index = 0; index < steps.length; index++) {
    const { before, field, digits, spell } = steps[index] as Step;
    const word = field === undefined ? spell(moment, time, zoneName) : "";
    if (at + before.length + word.length + digits > BUFFER_SIZE) {
      written += takeText(at) + before + word;
      at = 0;
    } else {
      at = putText(putText(at, before), word);
    }
    if (field !== undefined) at = putDigits(at, fieldOf(moment, field), digits);
  }
  return written + takeText(at);
}

function stepsOf(pieces: readonly Piece[]): Step[] {
  const steps: Step[] = [];
  let before = "";
  for (const piece of pieces) {
    if (piece.kind === "text") {
      before += piece.text;
      continue;
    }
    steps.push(
      piece.kind === "number" && piece.fill === "0"
        ? { before, field: piece.field, digits: piece.width, spell: nothing }
        : { before, field: undefined, digits: 0, spell: spellerOf(piece) },
    );
    before = "";
  }
  if (before !== "") steps.push({ before, field: undefined, digits: 0, spell: nothing });
  return steps;
}

function spellerOf(piece: Exclude<Piece, TextPiece>): Speller {
  switch (piece.kind) {
    case "name":
      return (moment) => piece.names[fieldOf(moment, piece.field) - piece.first] as string;
    case "number":
      return (moment) => `${fieldOf(moment, piece.field)}`.padStart(piece.width, piece.fill);
    case "epoch":
      return (_moment, { epoch }) => `${epoch}`;
    case "offset":
      return (_moment, { offset, zone }) => (zone ? offsetText(offset, piece.separator) : "");
    case "zone":
      return (_moment, _time, name) => (piece.isUpperCase ? name.toUpperCase() : name);
  }
}
