import type { Fits } from "../marks/markup.js";
import { countOf, type Range } from "../marks/ranges.js";
import type { Line } from "./dialect.js";

/** CommonMark's limit, which also keeps the work at each `]` small. */
const MAX_LABEL = 999;

/** A line of a log, such as `[info]: started`, has the form of a definition too, and `[info]` is no use of it. */
const HAS_ADDRESS = /\]:[ \t]*\S*?(?:[/#]|[.:]\w)/;

interface Definition extends Range {
  readonly hasAddress: boolean;
}

/** A label in prose. It is bare in `[name]`, and not in `[text][name]` or `[name][]`. */
export interface Label {
  readonly text: string;
  /** All of the link that it is part of. */
  readonly link: Range;
  readonly isBare: boolean;
}

interface Use {
  readonly link: Range;
  readonly definition: Range;
}

/** The definitions of reference links, such as `[name]: address`, and the places that use them. */
export class References {
  readonly #text: string;
  readonly #definitions = new Map<string, Definition>();
  readonly #uses: Use[] = [];

  /** A definition that leaves a page no room for its link is left out, and so is paged as other text is. */
  constructor(text: string, lines: readonly Line[], fits: Fits) {
    this.#text = text;
    for (const { textStart, end } of lines.filter(({ kind }) => kind === "definition")) {
      const definition = text.slice(textStart, end);
      const label = definition.slice(1, definition.indexOf("]"));
      if (!fits(`[${label}][${label}]\n\n${definition}`)) continue;
      const name = nameOf(label);
      if (!this.#definitions.has(name))
        this.#definitions.set(name, { start: textStart, end, hasAddress: HAS_ADDRESS.test(definition) });
    }
  }

  /** The first use of each definition that has one. */
  get firstUses(): Use[] {
    const first = new Map<Range, Use>();
    for (const use of this.#uses) if (!first.has(use.definition)) first.set(use.definition, use);
    return [...first.values()];
  }

  /** Tells whether a label is defined, and if so notes its use. Links have to come in the order of their ends. */
  use({ text, link, isBare }: Label): boolean {
    if (this.#definitions.size === 0 || text.length > MAX_LABEL) return false;
    const definition = this.#definitions.get(nameOf(text));
    if (!definition || (isBare && !definition.hasAddress)) return false;
    this.#uses.push({ link, definition });
    return true;
  }

  /** The definitions that the part from `start` to `end` uses and does not hold, as a paragraph to follow it. */
  missingIn(start: number, end: number): string {
    const before = (limit: number) => countOf(this.#uses, ({ link }) => link.end <= limit);
    const needed = new Set(this.#uses.slice(before(start), before(end)).map(({ definition }) => definition));
    const missing = [...needed].filter((definition) => definition.start < start || definition.end > end);
    const lines = missing.map((definition) => this.#text.slice(definition.start, definition.end));
    return lines.length > 0 ? `\n\n${lines.join("\n")}` : "";
  }
}

function nameOf(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}
