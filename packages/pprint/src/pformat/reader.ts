import {
  ARROW,
  CIRCULAR,
  escapeUnsafe,
  type Group,
  isObject,
  more,
  type Outline,
  spellPrimitive,
  textWidth,
} from "@fmt/core/internal";
import { printByHook } from "../hooks.js";
import { paint } from "./colors.js";
import { COMMA, type Form, formOf } from "./form.js";
import type { Settings } from "./options.js";
import { Outliner } from "./outliner.js";
import { type Block, type Entry, isHole, type Piece } from "./piece.js";
import { isPlainText } from "./plain.js";

/**
 * The first stage of `pformat`: turns a value into pieces, and measures them. Only this stage touches the value,
 * so a hook or a proxy is asked once, whatever the layout.
 */
export class Reader {
  readonly #settings: Settings;
  readonly #outliner: Outliner;
  readonly #ancestors: object[] = [];
  readonly #levels: Form[][] = [];
  /** The columns of all that has been read, on one line. */
  #columns = 0;
  /** What is left of `maxLength` in the shortest layout. Once it is below zero, nothing more can be shown. */
  #room: number;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#outliner = new Outliner(settings.sortKeys);
    this.#room = settings.maxLength;
  }

  read(value: unknown): Piece {
    const piece = this.#custom(value) ?? (isObject(value) ? this.#object(value) : this.#primitive(value));
    return this.#settings.colors && typeof piece === "string" && !isHole(piece) ? paint(piece, value) : piece;
  }

  #custom(value: unknown): string | undefined {
    try {
      const text = printByHook(value);
      return text && this.#counted(escapeUnsafe(text.slice(0, this.#settings.maxLength + 1)));
    } catch {
      return undefined; // What the value holds says more than its hook's failure would.
    }
  }

  /** Core's `spellPrimitive`, with shortcuts for the common cases. */
  #primitive(value: unknown): string {
    if (typeof value === "string") {
      const { length } = value;
      const { maxLength } = this.#settings;
      if (length > maxLength || !isPlainText(value, length))
        return this.#counted(spellPrimitive(value.slice(0, maxLength)));
      this.#count(length + 2, length + 2);
      return `"${value}"`;
    }
    if (value === 0 || typeof value === "bigint" || typeof value === "symbol")
      return this.#counted(spellPrimitive(value));
    const text = `${value}`;
    this.#count(text.length, text.length);
    return text;
  }

  #object(object: object): Piece {
    const shape = this.#outline(object);
    if (typeof shape === "string") return this.#counted(shape);
    this.#ancestors.push(object);
    const block = this.#block(shape);
    this.#ancestors.pop();
    return block;
  }

  #outline(object: object): Outline {
    if (this.#ancestors.includes(object)) return CIRCULAR;
    const { depth, maxItems } = this.#settings;
    const limit = this.#ancestors.length < depth ? Math.min(maxItems, Math.max(this.#room, 0)) : 0;
    return this.#outliner.outline(object, limit);
  }

  #block(group: Group): Block {
    const { kind, size, values } = group;
    const depth = this.#ancestors.length - 1;
    this.#levels[depth] ??= [];
    const form = formOf(group, this.#levels[depth], this.#settings.maxLength);
    const start = this.#columns;
    this.#count(form.bracketWidth, form.open.length);

    const items: Piece[] = new Array(values.length);
    let index = 0;
    for (; index < values.length && this.#room >= 0; index++) {
      const label = form.label(index);
      const comma = index === 0 ? 0 : COMMA.length;
      this.#count(comma + label.width, comma + label.length);
      items[index] = kind === "map" ? this.#entry(values[index] as unknown[]) : this.read(values[index]);
    }
    if (index < size) {
      if (index > 0) this.#counted(COMMA);
      items.splice(index, Infinity, this.#counted(more(size - index)));
    }
    return { form, width: this.#columns - start, items, values };
  }

  #entry(pair: readonly unknown[]): Entry {
    const start = this.#columns;
    const key = this.read(pair[0]);
    const keyWidth = this.#columns - start;
    this.#counted(ARROW);
    return { key, keyWidth, value: this.read(pair[1]) };
  }

  #counted(text: string): string {
    this.#count(textWidth(text), text.length);
    return text;
  }

  #count(width: number, length: number): void {
    this.#columns += width;
    this.#room -= length;
  }
}
