import { textWidth } from "../width/display-width.js";
import type { Keys } from "./group.js";
import { COMMA, type Label } from "./piece.js";
import { spellLabel } from "./spelling.js";

/** Spells the keys of records. Those of one shape tend to come together, so they share their labels. */
export class Labeller {
  readonly #maxString: number;
  /** For each first key, the last record that began with it. */
  readonly #known = new Map<unknown, { readonly keys: Keys; readonly labels: readonly Label[] }>();

  constructor(maxString: number) {
    this.#maxString = maxString;
  }

  /** The labels of the first `count` keys. */
  labelsOf(keys: Keys, count: number): readonly Label[] {
    const known = this.#known.get(keys[0]);
    if (known?.labels.length === count && startAlike(keys, known.keys, count)) return known.labels;
    const labels = keys.slice(0, count).map((key, index): Label => {
      const text = spellLabel(typeof key === "string" ? key.slice(0, this.#maxString) : key);
      // Unlike +, join makes a flat string, which is quicker to copy each time that it is used.
      return { text, width: textWidth(text), lead: [index === 0 ? " " : COMMA, text].join("") };
    });
    this.#known.set(keys[0], { keys, labels });
    return labels;
  }
}

function startAlike(first: Keys, second: Keys, count: number): boolean {
  for (let index = 1; index < count; index++) if (first[index] !== second[index]) return false;
  return true;
}
