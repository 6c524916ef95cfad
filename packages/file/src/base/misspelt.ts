import { describe } from "./check.js";

declare const console: { warn(text: string): void };

/** The keys that have had their warning. Every @fmt package, in any copy, keeps them under this name. */
const WARNED = /* @__PURE__ */ Symbol.for("@fmt/warnings");
const MAX_WARNED = 1000;

/**
 * Warns, once a process for each key, of a setting that is plainly meant as one of `names` which is absent: in
 * another letter case, with one slip, or by a word in `synonyms`. Other keys pass, as programs may give wider objects.
 */
export function warnOfMisspelt(
  settings: object,
  names: readonly string[],
  synonyms: Readonly<Record<string, string>> = {},
): void {
  for (const key of Object.keys(settings)) {
    if (names.includes(key)) continue;
    const typed = key.toLowerCase().replace(/[-_]/g, "");
    const meant = Object.hasOwn(synonyms, key) ? synonyms[key] : names.find((name) => isSlip(typed, name));
    if (meant === undefined || Reflect.get(settings, meant) !== undefined || !isFirstWarning(key)) continue;
    console.warn(`@fmt: ${describe(key)} is not a setting, and is ignored. Did you mean "${meant}"?`);
  }
}

/** Whether, once their common start and end are gone, two words are left with a letter each at most, or a swap. */
function isSlip(typed: string, name: string): boolean {
  const [left, right] = [[...typed], [...name.toLowerCase()]];
  while (left.length > 0 && left.at(-1) === right.at(-1)) for (const word of [left, right]) word.pop();
  while (left.length > 0 && left[0] === right[0]) for (const word of [left, right]) word.shift();
  if (left.length <= 1 && right.length <= 1) return true;
  return left.length === 2 && left.reverse().join("") === right.join("");
}

function isFirstWarning(key: string): boolean {
  if (!(WARNED in globalThis))
    Object.defineProperty(globalThis, WARNED, { value: new Set(), configurable: true });
  const warned: Set<string> = Reflect.get(globalThis, WARNED);
  if (warned.has(key)) return false;
  if (warned.size >= MAX_WARNED) warned.delete(warned.values().next().value as string);
  warned.add(key);
  return true;
}
