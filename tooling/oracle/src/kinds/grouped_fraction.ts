import { kind as spec } from "./spec.js";

export const kind: typeof spec = { ...spec, count: 200_000, sampleCount: 500, python: "3.14" };
