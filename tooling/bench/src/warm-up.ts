import { compile, FORMAT, Formatter, format, siPrefix, sprintf } from "@fmt/core";
import { below, pick, random, times } from "./random.js";

const integer = (): unknown =>
  pick([below(100), -below(1e6), 2 ** 40 + below(1e9), BigInt(below(1e9)) ** 3n]);
const float = (): unknown =>
  pick([random(), -random() * 1e6, below(1000) / 8, 1e22 * random(), NaN, below(9)]);
const text = (): unknown => pick(["word", "two words", "日本語", "👩‍💻 naïve", "\x1b[31mred\x1b[0m"]);
const anything = (): unknown =>
  pick([
    integer,
    float,
    text,
    () => pick([null, true, [1], { a: 1 }, new Date(0), { [FORMAT]: () => "own" }]),
  ])();

/** A field in braces, its closest `%` slot, and values that suit both. */
const FIELDS: readonly (readonly [field: string, slot: string, value: () => unknown])[] = [
  ["{}", "%s", anything],
  ["{!r:>9}", "%9r", anything],
  ["{:<14}", "%-14s", text],
  ["{:*^9.4}", "%9.4s", text],
  ["{:5d}", "%5d", integer],
  ["{:+012,d}", "%+012d", integer],
  ["{:#x}", "%#x", integer],
  ["{:8.3f}", "%8.3f", float],
  ["{:,.1f}", "%.1f", float],
  ["{:.2e}", "%.2e", float],
  ["{:g}", "%g", float],
  ["{:.1%}", "%.0f%%", float],
  ["{:>8iec}", "%8s", float],
  ["{:>9bytes}", "%9s", integer],
  ["{:+08.2f}", "%+08.2f", float],
  ["{:td}", "%s", () => ({ seconds: random() * 1e5 })],
  ["{:%F %T}", "%s", () => new Date(random() * 2e12)],
];

/**
 * Runs many templates and kinds of value through the engine. Code that has only ever seen one template is
 * optimised for it alone, which no real program can count on.
 */
export function warmUp(): void {
  const formatter = new Formatter({ width: "codepoints", escape: (field) => field.trim() });
  for (const fields of times(300, () => times(1 + below(5), () => pick(FIELDS)))) {
    const braces = fields.map(([field]) => field).join(pick([" ", ", ", " | "]));
    const percents = fields.map(([, slot]) => slot).join(" ");
    const compiled = compile(braces);
    for (let call = 0; call < 40; call++) {
      const values = fields.map(([, , value]) => value());
      format(braces, ...values);
      compiled(...values);
      formatter.format(braces, ...values);
      sprintf(percents, ...values);
      format("{user.name:>{width}}", { user: { name: text() }, width: below(20) });
      siPrefix(random() * 10 ** (below(30) - 10), { mode: pick(["decimal", "iec"] as const) });
    }
  }
}
