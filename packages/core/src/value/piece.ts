/** A value that has been read, and is ready to be laid out. As a string, each is its text on one line. */
export type Piece = string | Block | Entry;

export const COMMA = ", ";
export const ARROW = " => ";

/** What comes before the value of a property, such as `name: `. */
export interface Label {
  readonly text: string;
  readonly width: number;
  /** The same, after what it follows on one line: a comma, or the space inside a brace. */
  readonly lead: string;
}

/** A container. */
export class Block {
  constructor(
    /** Its name and opening bracket. */
    readonly open: string,
    readonly close: string,
    /** One for each item that has a key. */
    readonly labels: readonly Label[],
    readonly items: readonly Piece[],
    /** What the items were read from. */
    readonly values: readonly unknown[],
    /** The columns that it takes on one line. */
    readonly width: number,
  ) {}

  toString(): string {
    const { labels, items } = this;
    const isPadded = this.close === "}" && items.length > 0;
    let line = this.open;
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as Piece;
      if (index < labels.length) line += (labels[index] as Label).lead;
      else if (index > 0) line += COMMA;
      else if (isPadded) line += " ";
      line += typeof item === "string" ? item : item.toString();
    }
    return line + (isPadded ? " }" : this.close);
  }
}

/** An item of a `Map`. */
export class Entry {
  readonly arrow = ARROW;

  constructor(
    readonly key: Piece,
    readonly keyWidth: number,
    readonly value: Piece,
  ) {}

  toString(): string {
    return `${this.key}${ARROW}${this.value}`;
  }
}
