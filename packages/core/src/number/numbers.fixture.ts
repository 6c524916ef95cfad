import fc from "fast-check";

/** Finite numbers that are not negative, rich in ties, near ties and neighbours of powers of ten. */
export const magnitudes = fc.oneof(
  fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
  fc.maxSafeNat(),
  fc.tuple(fc.nat(), fc.nat(12)).map(([whole, places]) => whole / 10 ** places),
  fc.tuple(fc.nat(1e6), fc.nat(10)).map(([whole, bits]) => whole / 2 ** bits),
  fc.tuple(fc.nat(1e13), fc.nat(14)).map(([whole, places]) => (whole * 10 + 5) / 10 ** places),
  fc
    .tuple(fc.integer({ min: -16, max: 22 }), fc.integer({ min: -9, max: 9 }))
    .map(([power, steps]) => Number(`1e${power}`) * (1 + (steps * Number.EPSILON) / 2)),
);

export const numbers = fc.oneof(
  magnitudes,
  magnitudes.map((magnitude) => -magnitude),
  fc.integer({ min: -2000, max: 2000 }),
  fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 2 ** 53),
);
