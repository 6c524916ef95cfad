import { lastWhere } from "../base/search.js";
import { gapsByKind } from "./gaps.js";
import type { MarkedText } from "./marked-text.js";
import { Damage, type Fits, type Gap } from "./marks/markup.js";

/** A page, and where the text goes on after it. */
export interface Cut {
  readonly page: string;
  readonly next: number;
  /** How much it disturbs the text: 0 at a line end, more at a space, and more again inside a word. */
  readonly harm: number;
  /** What it does to the markup. */
  readonly damage: Damage;
}

interface Bounds {
  /** No cut falls after this. */
  readonly latest?: number;
  readonly maxHarm?: number;
}

const FIRST_STEP = 64;
/** How many gaps of a kind to try, before some damage is taken to be unavoidable. */
const MAX_TRIES = 32;
/** Enough characters to close several colours and a fence. */
const MAX_CLOSING = 32;

/**
 * The longest page from `start` that fits and is not blank, for each kind of gap. The least harmful comes first.
 * A cut that does more than respell a page comes only where there is no other, and then alone.
 */
export function* cutsFrom(
  marked: MarkedText,
  start: number,
  fits: Fits,
  bounds: Bounds = {},
): Generator<Cut> {
  const { text } = marked;
  const { latest = text.length, maxHarm = Infinity } = bounds;
  const { content } = marked.findContent(start);
  const reach = marked.markup.readableEnd(start, furthestFit(marked, start, fits, latest));
  if (reach === text.length) {
    yield { page: marked.page(start, reach), next: reach, harm: 0, damage: Damage.None };
    return;
  }

  /** The latest of the gaps that do the least damage. */
  function bestOf(gaps: Iterable<Gap>, harm: number): Cut | undefined {
    let best: Cut | undefined;
    let tries = 0;
    for (const candidate of gaps) {
      const gap = marked.widen(candidate);
      if (!gap) continue;
      if (gap.end <= content) break;
      const damage = marked.markup.damageOf(start, gap);
      if (!best || damage < best.damage) {
        const page = marked.page(start, gap.end);
        if (fits(page)) best = { page, next: gap.next, harm, damage };
      }
      if (best?.damage === Damage.None) break;
      // The way out of a span may be long, so the gaps inside one are not counted.
      if (damage < Damage.Split && ++tries >= MAX_TRIES && best) break;
    }
    return best;
  }

  let leastDamaging: Cut | undefined;
  let harm = 0;
  for (const gaps of gapsByKind(text, content, reach)) {
    const cut = bestOf(gaps, harm);
    if (cut && cut.damage <= Damage.Respelled) yield cut;
    if (cut && (!leastDamaging || cut.damage < leastDamaging.damage)) leastDamaging = cut;
    if (harm++ === maxHarm) break;
  }
  if (leastDamaging && leastDamaging.damage > Damage.Respelled) yield leastDamaging;
}

/** The end of the longest page from `start` that fits, splits no mark, and does not pass `latest`. */
function furthestFit(marked: MarkedText, start: number, fits: Fits, latest: number): number {
  const outsideMarks = (end: number) => Math.max(marked.outsideMarks(end), start);
  const fitsUpTo = (end: number) => fits(marked.page(start, outsideMarks(end)));
  const fitting = furthest(marked.text, start, fitsUpTo);
  // A longer part can make a shorter page, where the text closes something in fewer characters than a cut does.
  const further = marked.markEnds(fitting, fitting + MAX_CLOSING).findLast(fitsUpTo) ?? fitting;
  return outsideMarks(Math.min(further, latest));
}

export function bestCut(marked: MarkedText, start: number, fits: Fits): Cut | undefined {
  return cutsFrom(marked, start, fits).next().value;
}

/** The best cut, unless that breaks something. */
export function soundCut(marked: MarkedText, start: number, fits: Fits): Cut | undefined {
  const cut = bestCut(marked, start, fits);
  return cut?.damage === Damage.Broken ? undefined : cut;
}

/**
 * The furthest end that passes a test. Doubling the step first keeps every part that is measured within twice
 * the size of a page, however long the text is.
 */
export function furthest(text: string, start: number, passes: (end: number) => boolean): number {
  // Half a surrogate pair would make a measure such as `encodeURIComponent` throw.
  const whole = (end: number) => ((text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end);
  let passed = start;
  for (let step = FIRST_STEP; passed < text.length; step *= 2) {
    const end = Math.min(start + step, text.length);
    if (!passes(whole(end))) return whole(lastWhere(passed, end - 1, (middle) => passes(whole(middle))));
    passed = end;
  }
  return passed;
}
