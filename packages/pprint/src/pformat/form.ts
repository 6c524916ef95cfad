import { closing, type Group, opening, spellLabel, textWidth } from "@fmt/core/internal";

/** The text around a group's items in one layout. */
export interface Punctuation {
  /** What comes before each of the first items, labels and opening bracket included. */
  readonly leads: readonly string[];
  /** What comes before each later item. */
  readonly comma: string;
  readonly end: string;
}

/** A level keeps this many forms. Records of one shape tend to come together. */
const KEPT_FORMS = 8;

/** All of a group but its values. Groups at one level with the same name and keys share a form. */
export class Form {
  readonly labelWidths: readonly number[];
  /** The columns of the name and brackets on one line. */
  readonly bracketWidth: number;
  readonly inline: Punctuation;
  readonly #group: Group;
  readonly #labels: readonly string[];
  readonly #level: Level;
  #broken: Punctuation | undefined;

  constructor(group: Group, level: Level) {
    const [start, end] = [opening(group), closing(group)];
    this.#group = group;
    this.#level = level;
    this.#labels = group.keys.map(spellLabel);
    this.labelWidths = this.#labels.map(textWidth);
    this.bracketWidth = textWidth(start) + end.length;
    this.inline = this.#punctuate(start, ", ", end);
  }

  /** One item a line. */
  get broken(): Punctuation {
    if (!this.#broken) {
      const { margin, outerMargin } = this.#level;
      const newline = `\n${" ".repeat(margin)}`;
      const end = `\n${" ".repeat(outerMargin)}${closing(this.#group).trimStart()}`;
      this.#broken = this.#punctuate(opening(this.#group).trimEnd() + newline, `,${newline}`, end);
    }
    return this.#broken;
  }

  suits({ name, kind, keys }: Group): boolean {
    const own = this.#group;
    if (keys.length !== own.keys.length || name !== own.name || kind !== own.kind) return false;
    for (let index = 0; index < keys.length; index++) if (keys[index] !== own.keys[index]) return false;
    return true;
  }

  #punctuate(start: string, comma: string, end: string): Punctuation {
    const leads = this.#labels.map((label, index) => [index === 0 ? start : comma, label].join(""));
    return { leads: leads.length > 0 ? leads : [start], comma, end };
  }
}

/** One level of nesting. */
export class Level {
  /** The columns before an item that has its own line, and before the closing bracket. */
  readonly margin: number;
  readonly outerMargin: number;
  readonly #forms: Form[] = [];

  constructor(depth: number, indent: number) {
    this.outerMargin = depth * indent;
    this.margin = this.outerMargin + indent;
  }

  /** The form of a group that is not empty. */
  formOf(group: Group): Form {
    for (const form of this.#forms) if (form.suits(group)) return form;
    const form = new Form(group, this);
    if (this.#forms.push(form) > KEPT_FORMS) this.#forms.shift();
    return form;
  }
}
