import type { readValue } from "@fmt/core/kit";

/** A value as core has read it. A string is the same in every layout. */
export type Piece = ReturnType<typeof readValue>;

/** A container. */
export type Block = Extract<Piece, { items: unknown }>;

/** An item of a `Map`. */
export type Entry = Extract<Piece, { key: unknown }>;

/** A hole is written as nothing, or as a comma at the end of its list. */
export function isHole(piece: unknown): boolean {
  return piece === "" || piece === ",";
}
