/**
 * The key of a method that formats its own object, like Python's `__format__`. It gets the spec as written.
 *
 * ```js
 * const price = { [FORMAT]: (spec) => (spec === "cents" ? "250¢" : "$2.50") };
 * format("{0} is {0:cents}", price); // → "$2.50 is 250¢"
 * ```
 */
export const FORMAT: unique symbol = /* @__PURE__ */ Symbol.for("@fmt/format");

/** A value that formats itself, and so takes any spec. */
export interface Formattable {
  [FORMAT](spec: string): string;
}
