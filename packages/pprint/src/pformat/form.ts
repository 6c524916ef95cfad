import { bracketsOf, type Group, type Keys, spellLabel, textWidth } from "@fmt/core/internal";

export const COMMA = ", ";

/** A level of nesting keeps this many forms. Records of one shape tend to come together. */
const KEPT_FORMS = 8;

const NO_KEYS: Keys = [];
const NO_LABEL: Label = { text: "", length: 0, width: 0 };

interface Label {
  readonly text: string;
  readonly length: number;
  readonly width: number;
}

/** All of a group's text but its values. Its parts are made when first needed, and then kept. */
export class Form {
  readonly open: string;
  readonly close: string;
  /** The columns of the name and both brackets on one line. */
  readonly bracketWidth: number;
  readonly #group: Group;
  readonly #keys: Keys;
  readonly #maxLength: number;
  readonly #labels: Label[] = [];
  #inline: Punctuation | undefined;
  #broken: Punctuation | undefined;

  constructor(group: Group, maxLength: number) {
    const [open, close] = bracketsOf(group);
    this.open = open;
    this.close = close;
    this.bracketWidth = textWidth(open) + close.length;
    this.#group = group;
    this.#keys = group.keys?.slice(0, group.values.length) ?? NO_KEYS;
    this.#maxLength = maxLength;
  }

  /** Such as `name: `. It is empty for an item with no key. */
  label(index: number): Label {
    if (index >= this.#keys.length) return NO_LABEL;
    return this.#labels[index] ?? this.#spell(index);
  }

  get inline(): Punctuation {
    this.#inline ??= new Punctuation(this, this.#keys.length, this.open, COMMA, this.close);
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
        this.open.trimEnd() + newline,
        `,${newline}`,
        end,
      );
    }
    return this.#broken;
  }

  suits({ name, kind, size, keys, values }: Group): boolean {
    const own = this.#keys;
    if (kind !== this.#group.kind || name !== this.#group.name) return false;
    // Empty braces have no spaces in them.
    if (kind !== "list" && (size === 0) !== (this.#group.size === 0)) return false;
    if (!keys) return own.length === 0;
    if (values.length !== own.length) return false;
    for (let index = 0; index < own.length; index++) if (keys[index] !== own[index]) return false;
    return true;
  }

  #spell(index: number): Label {
    const key = this.#keys[index] as string | symbol;
    const text = spellLabel(typeof key === "string" ? key.slice(0, this.#maxLength) : key);
    const label = { text, length: text.length, width: textWidth(text) };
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

/** The form of a group, from among those of its level if one suits it. */
export function formOf(group: Group, level: Form[], maxLength: number): Form {
  for (const form of level) if (form.suits(group)) return form;
  const form = new Form(group, maxLength);
  if (level.push(form) > KEPT_FORMS) level.shift();
  return form;
}
