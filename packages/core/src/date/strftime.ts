import { errorAt, type Place } from "../input/format-error.js";
import type { DateWriter, Directives } from "./directives.js";
import type { Moment } from "./moment.js";

const DIRECTIVE = /%([-_0^]*)(:z|.?)/gsu;

/** Makes the writer of a field. `spell` adds the literal text before it, and depends on the value alone. */
export type FieldWriter = (read: (moment: Moment) => number, spell: (value: number) => string) => DateWriter;

export const plainField: FieldWriter = (read, spell) => (moment) => spell(read(moment));

/**
 * Parses a strftime pattern into a function that writes it. An error points at `place`,
 * or at the directive where the pattern is not part of a template.
 */
export function compileStrftime(
  pattern: string,
  directives: Directives,
  fieldWriter: FieldWriter,
  place?: Place,
): DateWriter {
  const writers: DateWriter[] = [];
  // A directive that stands for a pattern is compiled once, however often it comes.
  const layouts: Record<string, DateWriter> = {};
  let end = 0;
  for (const { 0: text, 1: flags = "", 2: letter = "", index: start } of pattern.matchAll(DIRECTIVE)) {
    const literal = pattern.slice(end, start);
    end = start + text.length;
    const directive = directives[letter];
    if (!directive) {
      const action = place ? `Cannot use ${text}` : "Unknown directive";
      const rule = "expected a strftime directive such as %Y, or %% for a percent sign";
      throw errorAt(place ?? { template: pattern, start, end }, "INVALID_SPEC", action, rule);
    }
    // In glibc, %P is lower case whatever the flags say.
    const upper = flags.includes("^") && letter !== "P";
    const finish = (part: string): string => literal + (upper ? part.toUpperCase() : part);
    if (typeof directive === "object") {
      const [read, spelling, usualFlag] = directive;
      const flag = flags.replaceAll("^", "").at(-1) ?? usualFlag;
      const fill = flag === "-" ? "" : flag === "_" ? " " : "0";
      const spell = (value: number): string =>
        finish(typeof spelling === "number" ? `${value}`.padStart(spelling, fill) : spelling(value));
      writers.push(fieldWriter(read, spell));
    } else {
      layouts[letter] ??=
        typeof directive === "string" ? compileStrftime(directive, directives, fieldWriter) : directive;
      const write = layouts[letter];
      writers.push((moment) => finish(write(moment)));
    }
  }
  const tail = pattern.slice(end);

  return (moment) => {
    let text = "";
    for (let index = 0; index < writers.length; index++) text += (writers[index] as DateWriter)(moment);
    return tail === "" ? text : text + tail;
  };
}
