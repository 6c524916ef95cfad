import { displayWidth } from "@fmt/core";
import type { GrowthCase } from "../growth-case.js";
import { LINE_SHAPES } from "../mixed-text.js";

export const cases: GrowthCase[] = Object.entries(LINE_SHAPES).map(([shape, build]) => ({
  name: `displayWidth, ${shape}`,
  size: 1_000_000,
  prepare(size) {
    const text = build(size);
    return () => displayWidth(text);
  },
}));
