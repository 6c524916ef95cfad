import { bracketsOf, type Group, type Keys, spellLabel } from "@fmt/core/internal";
import { type Atom, atom } from "./piece.js";

export const COMMA = ", ";

/** A level of nesting keeps this many forms. Records of one shape tend to come together. */
const KEPT_FORMS = 8;

const NO_KEYS: Keys = [];
const NO_LABEL = /* @__PURE__ */ atom("", 0);

/** All of a group's text but its values. Its parts are made when first needed, and then kept. */
export class Form {
  readonly open: Atom;
  readonly close: string;
  readonly #group: Group;
  readonly #keys: Keys;
  readonly #maxLength: number;
  readonly #labels: Atom[] = [];
  #inline: Punctuation | undefined;
  #broken: Punctuation | undefined;

  constructor(group: Group, maxLength: number) {
    const [open, close] = bracketsOf(group);
    this.open = atom(open);
    this.close = close;
    this.#group = group;
    this.#keys = group.keys?.slice(0, group.values.length) ?? NO_KEYS;
    this.#maxLength = maxLength;
  }

  /** Such as `name: `. It is empty for an item with no key. */
  label(index: number): Atom {
    if (index >= this.#keys.length) return NO_LABEL;
    return this.#labels[index] ?? this.#spell(index);
  }

  get inline(): Punctuation {
    this.#inline ??= new Punctuation(this, this.#keys.length, this.open.text, COMMA, this.close);
    return this.#inline;
  }

  /** One item a line. A form belongs to one level of nesting, so its margins are always the same. */
  broken(outerMargin: number, margin: number): Punctuation {
    if (!this.#broken) {
      const newline = `\n${" ".repeat(margin)}`;
      const end = `\n${" ".repeat(outerMargin)}${this.close.trimStart()}`;
      this.#broken = new Punctuation(
        this,
        this.#keys.length,
        this.open.text.trimEnd() + newline,
        `,${newline}`,
        end,
      );
    }
    return this.#broken;
  }

  suits({ name, kind, keys, values }: Group): boolean {
    const own = this.#keys;
    if (name !== this.#group.name || kind !== this.#group.kind) return false;
    if (!keys) return own.length === 0;
    if (values.length !== own.length) return false;
    for (let index = 0; index < own.length; index++) if (keys[index] !== own[index]) return false;
    return true;
  }

  #spell(index: number): Atom {
    const key = this.#keys[index] as string | symbol;
    const label = atom(spellLabel(typeof key === "string" ? key.slice(0, this.#maxLength) : key));
    this.#labels[index] = label;
    return label;
  }
}

/** The text around a form's items in one layout. */
export class Punctuation {
  readonly #leads: string[] = [];

  constructor(
    private readonly form: Form,
    private readonly labelCount: number,
    private readonly start: string,
    private readonly comma: string,
    readonly end: string,
  ) {}

  /** All that goes between an item and the one before it. */
  lead(index: number): string {
    const before = index === 0 ? this.start : this.comma;
    if (index >= this.labelCount) return before;
    // Unlike +, join makes a flat string, which is quicker to copy each time that it is used.
    this.#leads[index] ??= [before, this.form.label(index).text].join("");
    return this.#leads[index];
  }
}

/** The form of a group that is not empty, from among those of its level if one suits it. */
export function formOf(group: Group, level: Form[], maxLength: number): Form {
  for (const form of level) if (form.suits(group)) return form;
  const form = new Form(group, maxLength);
  if (level.push(form) > KEPT_FORMS) level.shift();
  return form;
}
