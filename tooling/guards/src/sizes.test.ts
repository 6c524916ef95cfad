import { bundleSize, SIZE_BUDGETS } from "@fmt/presets/bundle-size";
import { expect, test } from "vitest";

test.each(SIZE_BUDGETS)(
  "$name fits in $budget bytes, from $from or the umbrella",
  ({ name, from, budget }) => {
    expect(bundleSize(name, from, import.meta.dirname)).toBeLessThanOrEqual(budget);
    expect(bundleSize(name, "@fmt/all", import.meta.dirname)).toBeLessThanOrEqual(budget);
  },
);
