/** Seconds east of UTC, at a whole number of seconds since 1970. */
export type OffsetAt = (epoch: number) => number;

/** No zone has changed its offset twice in three days, so a span of that length holds one change at most. */
export const SPAN_SECONDS = 259_200;

/** How many spans are kept, over all zones: some 400 years. Past that, the cache starts afresh. */
export const MAX_SPANS = 50_000;

/** The one offset of a span, or else `before` until the second `change`, and `after` from then on. */
type Span = number | { readonly before: number; readonly change: number; readonly after: number };

const zonesWithSpans = /* @__PURE__ */ new Set<Map<number, Span>>();
let spanCount = 0;

/** Answers as `lookUp` does, to the second, but asks it only once about each span of time. */
export function cacheOffsets(lookUp: OffsetAt): OffsetAt {
  const spans = new Map<number, Span>();

  function admit(index: number): Span {
    if (spanCount === MAX_SPANS) forgetSpans();
    const span = survey(lookUp, index * SPAN_SECONDS);
    zonesWithSpans.add(spans.set(index, span));
    spanCount++;
    return span;
  }

  return (epoch) => {
    // As a small integer, and not a double that is whole, the key is quick to hash.
    const index = Math.floor(epoch / SPAN_SECONDS) | 0;
    const span = spans.get(index) ?? admit(index);
    if (typeof span === "number") return span;
    return epoch < span.change ? span.before : span.after;
  };
}

function forgetSpans(): void {
  for (const spans of zonesWithSpans) spans.clear();
  zonesWithSpans.clear();
  spanCount = 0;
}

/** Looks at both ends of a span and, if they differ, bisects it for the second of the change. */
function survey(lookUp: OffsetAt, start: number): Span {
  let early = start;
  let late = start + SPAN_SECONDS - 1;
  const before = lookUp(early);
  const after = lookUp(late);
  if (before === after) return before;
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (lookUp(middle) === before) early = middle;
    else late = middle;
  }
  return { before, change: late, after };
}
