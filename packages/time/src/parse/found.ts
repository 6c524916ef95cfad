import { describe } from "@fmt/core/kit";

/** A text that fits a pattern. Step `n` read `values[n]`, from `starts[n]` up to `starts[n + 1]`. */
export interface Match {
  readonly text: string;
  readonly starts: readonly number[];
  readonly values: readonly number[];
}

/** What a step read, or `usual` where the pattern has no such step. */
export function valueOr(usual: number, match: Match, step: number | undefined): number {
  if (step === undefined) return usual;
  const value = match.values[step] as number;
  if (Number.isNaN(value))
    throw errorIn(match, step, `${textOf(match, step)} has two meanings in this locale`);
  return value;
}

export function textOf({ text, starts }: Match, step: number): string {
  return describe(text.slice(starts[step], starts[step + 1]));
}

export function errorIn({ text, starts }: Match, step: number | undefined, cause: string): RangeError {
  return cannotRead(text, starts[step ?? 0] as number, cause);
}

export function cannotRead(text: string, position: number, cause: string): RangeError {
  return new RangeError(`Cannot read ${describe(text)} as a date: ${cause} (at position ${position})`);
}
