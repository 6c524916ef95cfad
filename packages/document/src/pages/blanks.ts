import { type Cut, cutsFrom, soundCut } from "./cut.js";
import type { MarkedText } from "./marked-text.js";
import { Damage, type Fits } from "./marks/markup.js";

/**
 * No page may be blank, so the blanks after a cut go on top of the next text, where they may split a line or find
 * no room. This gives the cuts to make from `start` instead of `best`, if others take more of those blanks along.
 */
export function keepingBlanks(marked: MarkedText, start: number, best: Cut, fits: Fits): readonly Cut[] {
  const harm = harmAfter(marked, best, fits);
  if (harm === 0) return [best];

  // Only a loss is worth a more harmful cut.
  const maxHarm = harm === Infinity ? Infinity : best.harm;
  const plans = Array.from(cutsFrom(marked, start, fits, { maxHarm }), (cut) => [cut]);
  // The last line, word or cluster may move to a page of its own, which has room for more blanks.
  for (const early of cutsFrom(marked, start, fits, { maxHarm, latest: marked.lastContent(best.next) })) {
    for (const cut of cutsFrom(marked, early.next, fits, { maxHarm })) plans.push([early, cut]);
  }

  const tried = new Set<number>();
  function helps(last: Cut): boolean {
    if (last.next <= best.next || tried.has(last.next)) return false;
    tried.add(last.next);
    return harmAfter(marked, last, fits) < harm;
  }
  const maxDamage = Math.max(best.damage, Damage.Respelled);
  const safePlans = plans.filter((plan) => plan.every(({ damage }) => damage <= maxDamage));
  return safePlans.sort((a, b) => harmOf(a) - harmOf(b)).find((plan) => helps(plan.at(-1) as Cut)) ?? [best];
}

/** The harm of the cut after this one, if white space comes between them. It is infinite if blanks would be lost. */
function harmAfter(marked: MarkedText, { next }: Cut, fits: Fits): number {
  const { content, hasSpace, hasBlanks } = marked.findContent(next);
  if (!hasBlanks) return 0;
  const cut = content < marked.text.length ? soundCut(marked, next, fits) : undefined;
  if (!cut) return Infinity;
  return hasSpace ? cut.harm : 0;
}

function harmOf(plan: readonly Cut[]): number {
  return plan.reduce((sum, { harm }) => sum + harm, 0);
}
