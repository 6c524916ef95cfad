import {
  ARROW,
  bracketsOf,
  CIRCULAR,
  escapeUnsafe,
  type Group,
  isObject,
  more,
  type Outline,
} from "@fmt/core/internal";
import { printByHook } from "../hooks.js";
import { paint } from "./colors.js";
import { COMMA, type Form, formOf } from "./form.js";
import type { Settings } from "./options.js";
import { Outliner } from "./outliner.js";
import { type Atom, atom, type Block, type Entry, type Piece } from "./piece.js";
import { primitiveAtom } from "./primitive.js";

/**
 * The first stage of `pformat`: turns a value into pieces, and measures them. Only this stage touches the value,
 * so a hook or a proxy is asked once, whatever the layout.
 */
export class Reader {
  readonly #settings: Settings;
  readonly #outliner: Outliner;
  readonly #ancestors: object[] = [];
  readonly #levels: Form[][] = [];
  /** What is left of `maxLength` in the shortest layout. Once it is below zero, nothing more can be shown. */
  #room: number;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#outliner = new Outliner(settings.sortKeys);
    this.#room = settings.maxLength;
  }

  read(value: unknown): Piece {
    const custom = this.#custom(value);
    if (custom !== undefined) return this.#show(atom(custom), value);
    if (!isObject(value)) return this.#show(primitiveAtom(value, this.#settings.maxLength), value);

    const shape = this.#outline(value);
    // A hole is written as nothing, or as a comma at the end of its list.
    if (shape === "" || shape === ",") return atom(shape, shape.length, true);
    if (typeof shape === "string") return this.#show(atom(shape), value);
    if (shape.size === 0) return this.#spend(atom(bracketsOf(shape).join("")));

    this.#ancestors.push(value);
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
    const items: Piece[] = [];
    let width = form.open.width + form.close.length - COMMA.length;
    this.#room -= form.open.text.length;

    for (let index = 0; index < values.length && this.#room >= 0; index++) {
      const label = form.label(index);
      this.#room -= label.text.length + (index === 0 ? 0 : COMMA.length);
      const item = kind === "map" ? this.#entry(values[index] as unknown[]) : this.read(values[index]);
      items.push(item);
      width += COMMA.length + label.width + item.width;
    }
    if (items.length < size) {
      const rest = this.#spend(atom(more(size - items.length)));
      items.push(rest);
      width += COMMA.length + rest.width;
    }
    return { kind: "block", width, form, items };
  }

  #entry(pair: readonly unknown[]): Entry {
    const key = this.read(pair[0]);
    const value = this.read(pair[1]);
    return { kind: "entry", width: key.width + ARROW.length + value.width, key, value };
  }

  #show(text: Atom, value: unknown): Atom {
    return this.#spend(this.#settings.colors ? paint(text, value) : text);
  }

  #spend(piece: Atom): Atom {
    this.#room -= piece.text.length;
    return piece;
  }

  #custom(value: unknown): string | undefined {
    try {
      const text = printByHook(value);
      return text && escapeUnsafe(text.slice(0, this.#settings.maxLength + 1));
    } catch {
      return undefined; // What the value holds says more than its hook's failure would.
    }
  }
}
