import { readdirSync } from "node:fs";

/** One kind of case. `kinds/NAME.ts` exports it as `kind`, and `NAME_case` in python/ writes its cases. */
export interface Kind<Case = never> {
  /** How many cases a full run compares. */
  readonly count: number;
  /** How many cases the committed sample holds. */
  readonly sampleCount: number;
  /** The oldest CPython that can answer, such as "3.14". An older one skips the kind. Default: 3.11. */
  readonly python?: string;
  /** Runs a case, and returns CPython's answer beside ours. */
  compare(item: Case): { readonly expected: unknown; readonly actual: unknown };
}

const FOLDER = new URL("./kinds/", import.meta.url);

export const KIND_NAMES: readonly string[] = readdirSync(FOLDER).flatMap(
  (file) => /^(\w+)\.[jt]s$/.exec(file)?.[1] ?? [],
);

export async function loadKind(name: string): Promise<Kind<unknown>> {
  if (!KIND_NAMES.includes(name))
    throw new RangeError(`Expected one of ${KIND_NAMES.join(", ")}, got ${name}`);
  return (await import(new URL(`${name}.js`, FOLDER).href)).kind;
}

export function samplePath(name: string): URL {
  return new URL(`../samples/${name}.jsonl`, import.meta.url);
}
