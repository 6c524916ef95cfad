// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { escapesIn } from "./escapes.js";

const SIMPLE_SGR = /^\x1b\[\d*m$/;
const SGR = /^(?:\x1b\[|\x9b)[\d:;]*m$/;
/** One setting in an SGR sequence: a palette colour (`38;5;n`), a true one (`38;2;r;g;b`), or one parameter. */
const SETTING = /(?<=[[;\x9b])(?:0*[345]8;0*(?:5(?:;\d*)?|2(?:;\d*){0,3})|[\d:]*)/g;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;(.*)(\x07|\x1b\\|\x9c)$/s;

const RESET = 0;

/** The SGR codes from `first` to `last` replace one another, and `off` ends them. */
interface Attribute {
  readonly first: number;
  readonly last: number;
  readonly off: number;
}

const ATTRIBUTES: readonly Attribute[] = [
  { first: 1, last: 1, off: 22 }, // bold
  { first: 2, last: 2, off: 22 }, // faint
  { first: 3, last: 3, off: 23 }, // italic
  { first: 4, last: 4, off: 24 }, // underline
  { first: 5, last: 6, off: 25 }, // blink
  { first: 7, last: 7, off: 27 }, // inverse
  { first: 8, last: 8, off: 28 }, // hidden
  { first: 9, last: 9, off: 29 }, // struck out
  { first: 11, last: 19, off: 10 }, // font
  { first: 20, last: 20, off: 23 }, // Fraktur
  { first: 26, last: 26, off: 50 }, // proportional spacing
  { first: 30, last: 38, off: 39 }, // colour
  { first: 40, last: 48, off: 49 }, // background
  { first: 51, last: 52, off: 54 }, // frame
  { first: 53, last: 53, off: 55 }, // overline
  { first: 58, last: 58, off: 59 }, // underline colour
  { first: 60, last: 64, off: 65 }, // marks beside ideograms
  { first: 73, last: 74, off: 75 }, // superscript and subscript
];

/** The settings of an SGR sequence, or null for another sequence. Most have only one, and need no search. */
function settingsIn(sequence: string): readonly string[] | null {
  if (SIMPLE_SGR.test(sequence)) return [sequence.slice(2, -1)];
  return SGR.test(sequence) ? sequence.match(SETTING) : null;
}

/** A setting's code, with a double underline and the bright colours counted as the plain ones they replace. */
function codeOf(setting: string): number {
  const code = Number.parseInt(setting, 10) || RESET;
  if (code === 21) return 4;
  return (code >= 90 && code <= 97) || (code >= 100 && code <= 107) ? code - 60 : code;
}

/**
 * The colours (any SGR attributes) and the link (OSC 8) that are open after the text it has read. It keeps
 * only what is in force, so `opening` stays short however many sequences went by.
 */
export class OpenStyles {
  #settings: { readonly setting: string; readonly attribute: Attribute }[] = [];
  #link = "";
  #linkEnd = "";

  /** What opens them again after a cut. */
  get opening(): string {
    return this.#settings.reduce((opening, { setting }) => `${opening}\x1b[${setting}m`, "") + this.#link;
  }

  /** What closes them before a cut: each one's own code, since a reset would also end the styles around the text. */
  get closing(): string {
    let closing = "";
    for (const { attribute } of this.#settings) {
      const off = `\x1b[${attribute.off}m`;
      if (!closing.includes(off)) closing = off + closing;
    }
    return this.#linkEnd + closing;
  }

  /** Follows every escape sequence in `text`. */
  read(text: string): this {
    for (const sequence of escapesIn(text)) this.follow(sequence);
    return this;
  }

  /** Reads the next part of the text, and returns it fit to stand alone: reopened before and closed after. */
  isolate(text: string): string {
    return text && this.opening + text + this.read(text).closing;
  }

  /** Follows one escape sequence, and tells whether it was a colour or a link. */
  follow(sequence: string): boolean {
    const settings = settingsIn(sequence);
    if (settings) {
      for (const setting of settings) this.#set(setting);
      return true;
    }
    const link = LINK.exec(sequence);
    if (link) {
      const [, address, terminator] = link;
      this.#link = address ? sequence : "";
      this.#linkEnd = address ? `\x1b]8;;${terminator}` : "";
    }
    return link !== null;
  }

  #set(setting: string): void {
    const code = codeOf(setting);
    const attribute = ATTRIBUTES.find(({ first, last }) => code >= first && code <= last);
    this.#settings = this.#settings.filter(
      (open) => code !== RESET && code !== open.attribute.off && attribute !== open.attribute,
    );
    if (attribute) this.#settings.push({ setting, attribute });
  }
}
