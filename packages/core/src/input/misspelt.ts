import { warnOnce } from "../runtime/warn.js";
import { describe } from "./describe.js";

/** In a shorter name, a slip in the first letter mostly makes another word: `max` and `tax`. */
const MIN_LENGTH_FOR_ANY_SLIP = 5;

/**
 * Warns, once a process for each key, of a setting that is plainly meant as one of `names` which is absent: in
 * another letter case, with one slip, or by a word in `synonyms`. Other keys pass, as programs may give wider objects.
 *
 *     warnOfMisspelt(options, ["attempts", "delay"], { retries: "attempts" });
 */
export function warnOfMisspelt(
  settings: object,
  names: readonly string[],
  synonyms: Readonly<Record<string, string>> = {},
): void {
  for (const key of Object.keys(settings)) {
    if (names.includes(key)) continue;
    const meant = Object.hasOwn(synonyms, key) ? synonyms[key] : names.find((name) => isNear(key, name));
    if (meant === undefined || (settings as Record<string, unknown>)[meant] !== undefined) continue;
    warnOnce(key, `${describe(key)} is not a setting, and is ignored. Did you mean "${meant}"?`);
  }
}

/** Whether two words differ, letter case apart, by at most one letter added, dropped, changed or swapped. */
function isNear(key: string, name: string): boolean {
  const [typed, ours] = [key.toLowerCase().replace(/[-_]/g, ""), name.toLowerCase()];
  let at = 0;
  while (at < ours.length && typed[at] === ours[at]) at++;
  if (at === 0 && ours.length < MIN_LENGTH_FOR_ANY_SLIP) return false;
  const agreeAfter = (skipTyped: number, skipOurs: number): boolean =>
    typed.slice(at + skipTyped) === ours.slice(at + skipOurs);
  const isSwap = typed[at] === ours[at + 1] && typed[at + 1] === ours[at] && agreeAfter(2, 2);
  return isSwap || agreeAfter(1, 0) || agreeAfter(0, 1) || agreeAfter(1, 1);
}
