import { BUFFER_SIZE, putCode, putDigits, takeText } from "../runtime/text-buffer.js";
import type { Piece } from "./directives.js";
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

/** Text as UTF-16 units. A string has many forms inside the engine, and is slower to read. */
type Codes = readonly number[];

/** Some literal text, and then a field: by its name if there are `names`, and otherwise in `digits` digits. */
interface Step {
  readonly before: Codes;
  readonly field: Field;
  readonly digits: number;
  /** By the field's value. */
  readonly names: readonly Codes[] | undefined;
}

/** The codes made so far for a pattern. Its steps share them, so that a long pattern stays small. */
interface Shared {
  readonly texts: Map<string, Codes>;
  readonly names: Map<Piece, Codes[]>;
}

/** Writes some pieces of a pattern. */
type Part = (moment: Moment, time: ZonedTime) => string;

/** Parses a strftime pattern into a function that writes it. */
export function compileStrftime(pattern: string, options?: PatternOptions): (time: ZonedTime) => string {
  const [first = () => "", ...others] = partsOf(parsePattern(pattern, options));
  return (time) => {
    const moment = momentAt(time.epoch + time.offset, time.microsecond);
    let text = first(moment, time);
    for (let index = 0; index < others.length; index++) text += (others[index] as Part)(moment, time);
    return text;
  };
}

/** Each run of text, names and zero-padded numbers that fits the buffer is one part. Most patterns are one run. */
function partsOf(pieces: readonly Piece[]): Part[] {
  const parts: Part[] = [];
  const shared: Shared = { texts: new Map(), names: new Map() };
  let run: Piece[] = [];
  let size = 0;
  const endRun = (): void => {
    if (run.length > 0) parts.push(run.length === 1 ? partOf(run[0] as Piece) : bufferedPart(run, shared));
    run = [];
    size = 0;
  };
  for (const piece of pieces) {
    const room = roomFor(piece);
    if (size + room > BUFFER_SIZE) endRun();
    run.push(piece);
    size += room;
  }
  endRun();
  return parts;
}

/** The most that a piece takes of the buffer. A piece that is not written there gets a part to itself. */
function roomFor(piece: Piece): number {
  if (piece.kind === "text") return piece.text.length;
  if (piece.kind === "name") return Math.max(...piece.names.map((name) => name.length));
  return piece.kind === "number" && piece.fill === "0" ? piece.width : Infinity;
}

function partOf(piece: Piece): Part {
  switch (piece.kind) {
    case "text":
      return () => piece.text;
    case "name":
      return (moment) => piece.names[fieldOf(moment, piece.field) - piece.first] as string;
    case "number":
      return (moment) => `${fieldOf(moment, piece.field)}`.padStart(piece.width, piece.fill);
    case "epoch":
      return (_moment, { epoch }) => `${epoch}`;
    case "offset":
      return (_moment, { offset, zone }) => (zone ? offsetText(offset, piece.separator) : "");
    case "zone":
      return (_moment, { epoch, zone }) => {
        const name = zone?.nameAt(epoch) ?? "";
        return piece.isUpperCase ? name.toUpperCase() : name;
      };
  }
}

function bufferedPart(run: readonly Piece[], { texts, names: namesOf }: Shared): Part {
  const steps: Step[] = [];
  let text = "";
  for (const piece of run) {
    if (piece.kind === "text") text += piece.text;
    if (piece.kind !== "name" && piece.kind !== "number") continue;
    if (piece.kind === "name" && !namesOf.has(piece)) {
      namesOf.set(piece, (piece.first === 1 ? ["", ...piece.names] : piece.names).map(toCodes));
    }
    const digits = piece.kind === "number" ? piece.width : 0;
    const before = texts.get(text) ?? toCodes(text);
    texts.set(text, before);
    steps.push({ before, field: piece.field, digits, names: namesOf.get(piece) });
    text = "";
  }
  const tail = toCodes(text);
  return (moment) => {
    let at = 0;
    for (let index = 0; index < steps.length; index++) {
      const { before, field, digits, names } = steps[index] as Step;
      const value = fieldOf(moment, field);
      at = putCodes(at, before);
      at = names === undefined ? putDigits(at, value, digits) : putCodes(at, names[value] as Codes);
    }
    return takeText(putCodes(at, tail));
  };
}

function toCodes(text: string): Codes {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

function putCodes(at: number, codes: Codes): number {
  for (let index = 0; index < codes.length; index++) putCode(at + index, codes[index] as number);
  return at + codes.length;
}
