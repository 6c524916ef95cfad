/** Marks text that is markup already. Registered, so that two copies of a package agree on it. */
export const RAW: unique symbol = /* @__PURE__ */ Symbol.for("@fmt/raw");

/** Whether a value came from `raw`, and so must not be escaped. Its `toString` gives the markup. */
export function isRaw(value: unknown): boolean {
  return typeof value === "object" && value !== null && RAW in value;
}
