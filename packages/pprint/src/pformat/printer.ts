import {
  ARROW,
  CIRCULAR,
  closing,
  escapeUnsafe,
  type Group,
  isObject,
  opening,
  spellPrimitive,
  spellString,
  textWidth,
} from "@fmt/core/internal";
import { printByHook } from "../hooks.js";
import { paint } from "./colors.js";
import { Level } from "./form.js";
import type { Settings } from "./options.js";
import { outliner } from "./outliner.js";
import { fillLines, isHole, joinBroken, joinInline, type Piece, pair, unbroken } from "./piece.js";

/**
 * Lays out one value, from the inside out. Each item is printed for the place it would have if its group were
 * broken into lines. Then the group knows its own width, and joins its items one way or the other.
 */
export class Printer {
  readonly #settings: Settings;
  readonly #outline: ReturnType<typeof outliner>;
  readonly #ancestors: object[] = [];
  readonly #levels: Level[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#outline = outliner(settings.sortKeys);
  }

  /** `columns` is what is free on the value's line, and `room` what is left of `maxLength`, or more. */
  print(value: unknown, columns: number, room: number): Piece {
    const custom = this.#custom(value);
    if (custom !== undefined) return this.#atom(custom, value);
    if (!isObject(value)) return this.#primitive(value);

    const ancestors = this.#ancestors;
    if (ancestors.includes(value)) return this.#atom(CIRCULAR, value);
    const { depth, maxItems } = this.#settings;
    const shape = this.#outline(value, ancestors.length < depth ? Math.min(maxItems, Math.max(room, 0)) : 0);
    if (typeof shape === "string") return this.#atom(shape, value);
    if (shape.values.length === 0) return unbroken(opening(shape) + closing(shape));

    ancestors.push(value);
    const piece = this.#group(shape, columns, room);
    ancestors.pop();
    return piece;
  }

  #group(group: Group, columns: number, room: number): Piece {
    const { width: page, maxLength } = this.#settings;
    const level = this.#level();
    const form = level.formOf(group);
    const { values, kind, keys } = group;
    const step = kind === "map" ? 2 : 1;
    const free = page - level.margin;
    const pieces: Piece[] = new Array(Math.ceil(values.length / step));
    let width = form.bracketWidth - 2;

    for (let index = 0; index < pieces.length; index++) {
      const at = index * step;
      const label = index < keys.length ? (form.labelWidths[index] as number) : 0;
      const itemColumns = free - label - (index < pieces.length - 1 ? 1 : 0);
      room -= label + 1;
      let piece: Piece;
      if (room < 0) {
        piece = unbroken("…");
        pieces.length = index + 1;
      } else if (step === 2 && at + 1 < values.length) {
        const key = this.print(values[at], free - ARROW.length - 1, room);
        const lastLine = key.text === key.line ? key.width : 1;
        piece = pair(
          key,
          this.print(values[at + 1], itemColumns - lastLine - ARROW.length, room - key.text.length),
        );
      } else piece = this.print(values[at], itemColumns, room);
      pieces[index] = piece;
      width += label + piece.width + 2;
      room -= piece.text.length;
    }

    const line = width <= page ? joinInline(pieces, form.inline) : "";
    if (width <= columns) return unbroken(line, width);
    const lines = step === 1 && keys.length === 0 ? fillLines(pieces, values, free) : pieces;
    return { text: joinBroken(lines, form.broken, maxLength), line, width };
  }

  #level(): Level {
    const depth = this.#ancestors.length - 1;
    this.#levels[depth] ??= new Level(depth, this.#settings.indent);
    return this.#levels[depth];
  }

  #primitive(value: unknown): Piece {
    if (typeof value === "string") {
      if (value.length <= this.#settings.maxLength && isPlain(value))
        return this.#atom('"' + value + '"', value, value.length + 2);
      return this.#atom(spellString(value, this.#settings.maxLength), value);
    }
    if (typeof value === "number" && value !== 0) {
      const t = "" + value;
      return this.#atom(t, value, t.length);
    }
    const text = spellPrimitive(value);
    return this.#atom(text, value, typeof value === "symbol" ? textWidth(text) : text.length);
  }

  #atom(text: string, value: unknown, width = textWidth(text)): Piece {
    return unbroken(this.#settings.colors && !isHole(text) ? paint(text, value) : text, width);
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
function isPlain(text: string) {
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c < 32 || c > 126 || c === 34 || c === 92) return false;
  }
  return true;
}
