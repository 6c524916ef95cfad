import { errorAt, type Place } from "../format-error.js";
import type { DateWriter, Directives, Field } from "./directives.js";
import type { Moment } from "./moment.js";

const DIRECTIVE = /%([-_0^]*)(:z|.?)/gsu;

// Joining strings is most of the work, so a field keeps its text for each value, with the literal before it
// already joined on. Values 128 apart share a slot, and only the start of a pattern gets such tables.
const SLOTS = 128;
const TABLED_CHARACTERS = 64;

/** A field with its table: `texts[slot]` is the spelling of `values[slot]`. */
interface TabledField {
  readonly read: (moment: Moment) => number;
  readonly spell: (value: number) => string;
  readonly values: number[];
  readonly texts: string[];
}

/**
 * Parses a strftime pattern into a function that writes it. An error points at `place`,
 * or at the directive where the pattern is not part of a template.
 */
export function compileStrftime(pattern: string, directives: Directives, place?: Place): DateWriter {
  const parts: (TabledField | DateWriter)[] = [];
  let end = 0;
  for (const { 0: text, 1: flags = "", 2: letter = "", index: start } of pattern.matchAll(DIRECTIVE)) {
    const literal = pattern.slice(end, start);
    end = start + text.length;
    const directive = directives[letter];
    if (directive === undefined) {
      const action = place ? `Cannot use ${text}` : "Unknown directive";
      const rule = "expected a strftime directive such as %Y, or %% for a percent sign";
      throw errorAt(place ?? { template: pattern, start, end }, "INVALID_SPEC", action, rule);
    }
    // In glibc, %P is lower case whatever the flags say.
    const upper = flags.includes("^") && letter !== "P";
    const finish = (part: string): string => literal + (upper ? part.toUpperCase() : part);
    if (typeof directive === "object") {
      parts.push(fieldPart(directive, flags, finish, start < TABLED_CHARACTERS));
    } else {
      const write = typeof directive === "string" ? compileStrftime(directive, directives) : directive;
      parts.push((moment) => finish(write(moment)));
    }
  }
  const tail = pattern.slice(end);

  return (moment) => {
    let text = "";
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] as TabledField | DateWriter;
      text += typeof part === "function" ? part(moment) : lookUp(part, moment);
    }
    return tail === "" ? text : text + tail;
  };
}

function fieldPart(
  [read, spelling, usualFlag]: Field,
  flags: string,
  finish: (part: string) => string,
  tabled: boolean,
): TabledField | DateWriter {
  const flag = flags.replaceAll("^", "").at(-1) ?? usualFlag;
  const fill = flag === "-" ? "" : flag === "_" ? " " : "0";
  const spell = (value: number): string =>
    finish(typeof spelling === "number" ? `${value}`.padStart(spelling, fill) : spelling(value));
  if (!tabled) return (moment) => spell(read(moment));
  return { read, spell, values: new Array(SLOTS).fill(-1), texts: new Array(SLOTS) };
}

function lookUp(field: TabledField, moment: Moment): string {
  const value = field.read(moment);
  const slot = value & (SLOTS - 1);
  if (field.values[slot] !== value) {
    field.texts[slot] = field.spell(value);
    field.values[slot] = value;
  }
  return field.texts[slot] as string;
}
