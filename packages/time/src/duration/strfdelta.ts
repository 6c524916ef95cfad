import type { Duration } from "@fmt/core";
import { type CheckedPattern, cached, checkString, parsePattern, toSeconds } from "@fmt/core/kit";

const DIRECTIVES = ["d", "H", "M", "S", "f", "L", "3f", "%"] as const;

/** The microseconds in each unit. Whole numbers of them stay exact however long the duration is. */
const SIZES = {
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
  second: 1_000_000n,
  millisecond: 1000n,
  microsecond: 1n,
};

/**
 * Writes a duration by a pattern of `%d %H %M %S %f %L %3f %%`, with `strftime`'s flags. The largest unit in the
 * pattern takes all above it, what is below the smallest is dropped, and a minus sign comes first.
 *
 * ```js
 * [strfdelta(93784.5, "%H:%M:%S"), strfdelta(-75, "%-M:%S")]; // → ["26:03:04", "-1:15"]
 * ```
 */
export function strfdelta<Pattern extends string>(
  duration: Duration,
  pattern: CheckedPattern<Pattern, (typeof DIRECTIVES)[number]>,
): string {
  checkString(pattern, "the pattern");
  return writerFor(pattern)(toSeconds(duration));
}

const writerFor = /* @__PURE__ */ cached((pattern): ((seconds: number) => string) => {
  const pieces = parsePattern(pattern, { only: DIRECTIVES });
  const fields = new Set<string>(pieces.flatMap((piece) => (piece.kind === "number" ? piece.field : [])));
  const units = Object.entries(SIZES).filter(([field]) => fields.has(field));
  return (seconds) => {
    const total = toMicroseconds(Math.abs(seconds));
    const counts = new Map<string, bigint>();
    let rest = total;
    for (const [field, size] of units) {
      counts.set(field, rest / size);
      // Both fractions are of a second, as in `strftime`, so `%L` takes nothing from `%f`.
      if (field !== "millisecond") rest %= size;
    }
    // What comes to zero has no sign.
    let text = seconds < 0 && [...counts.values()].some((count) => count > 0n) ? "-" : "";
    for (const piece of pieces) {
      if (piece.kind === "text") text += piece.text;
      if (piece.kind === "number") text += `${counts.get(piece.field)}`.padStart(piece.width, piece.fill);
    }
    return text;
  };
});

/** Like Python's `timedelta`, this rounds to the microsecond, so that 4.35 is not a hair short of 350 ms. */
function toMicroseconds(seconds: number): bigint {
  const scaled = (seconds % 1) * 1e6;
  const toEven = scaled % 2 === 0.5 ? Math.floor(scaled) : Math.round(scaled);
  return BigInt(Math.floor(seconds)) * SIZES.second + BigInt(toEven);
}
