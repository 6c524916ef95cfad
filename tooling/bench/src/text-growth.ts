import type { GrowthCase } from "./growth-case.js";

/** A case for every function on every shape of text. A shape builds a text of about the length that it is given. */
export function onShapes(
  functions: Readonly<Record<string, (text: string) => unknown>>,
  shapes: Readonly<Record<string, (length: number) => string>>,
): GrowthCase[] {
  return Object.entries(functions).flatMap(([name, work]) =>
    Object.entries(shapes).map(([shape, build]) => ({
      name: `${name}, ${shape}`,
      size: 100_000,
      prepare(size: number) {
        const text = build(size);
        return () => work(text);
      },
    })),
  );
}
