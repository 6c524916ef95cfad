import {
  compileStrftime,
  type DateWriter,
  type Directives,
  type FieldWriter,
  plainField,
} from "@fmt/core/internal";

/** Values this far apart share a slot in a field's table. */
const SLOTS = 128;

/** Only this many fields of a pattern get a table, so that a long pattern stays small. */
export const MAX_TABLES = 16;

/** Core's strftime engine, tuned for a pattern that is written many times. */
export function compilePattern(pattern: string, directives: Directives): DateWriter {
  let fields = 0;
  return compileStrftime(pattern, directives, (read, spell) =>
    (fields++ < MAX_TABLES ? tabledField : plainField)(read, spell),
  );
}

/** Joining strings is most of the work, so a field keeps its text for each value, literal and all. */
const tabledField: FieldWriter = (read, spell) => {
  const values: number[] = new Array(SLOTS).fill(-1);
  const texts: string[] = new Array(SLOTS);
  return (moment) => {
    const value = read(moment);
    const slot = value & (SLOTS - 1);
    if (values[slot] !== value) {
      texts[slot] = spell(value);
      values[slot] = value;
    }
    return texts[slot] as string;
  };
};
