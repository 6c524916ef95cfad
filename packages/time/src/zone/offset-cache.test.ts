import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { cacheOffsets, MAX_SPANS, SPAN_SECONDS } from "./offset-cache.js";

test("the cache answers as its source does around a change, wherever in a span that falls", () => {
  const inSpan = fc.oneof(fc.constantFrom(0, 1, SPAN_SECONDS - 2, SPAN_SECONDS - 1), fc.nat(SPAN_SECONDS));
  const steps = fc.shuffledSubarray([-SPAN_SECONDS, -2, -1, 0, 1, 2, SPAN_SECONDS], { minLength: 7 });
  fc.assert(
    fc.property(fc.integer({ min: -240_000, max: 970_000 }), inSpan, steps, (span, second, order) => {
      const change = span * SPAN_SECONDS + second;
      const source = (epoch) => (epoch < change ? 3600 : 7200);
      const epochs = order.map((step) => change + step);
      expect(epochs.map(cacheOffsets(source))).toEqual(epochs.map(source));
    }),
    { numRuns: 500 },
  );
});

test("a span is looked up once, until any zones have filled the cache", () => {
  const source = vi.fn(() => 0);
  const offsetAt = cacheOffsets(source);
  offsetAt(0);
  source.mockClear();
  offsetAt(SPAN_SECONDS - 1);
  expect(source).not.toHaveBeenCalled();

  const otherZone = cacheOffsets(() => 0);
  for (let span = 0; span < MAX_SPANS; span++) otherZone(span * SPAN_SECONDS);
  offsetAt(0);
  expect(source).toHaveBeenCalled();
});
