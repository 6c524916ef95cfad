// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { escapesIn } from "./escapes.js";

const SGR = /^(?:\x1b\[|\x9b)[\d:;]*m$/;
/** One setting in an SGR sequence: a palette colour (`38;5;n`), a true one (`38;2;r;g;b`), or one parameter. */
const SETTING = /(?<=[[;\x9b])(?:0*[345]8;0*(?:5(?:;\d*)?|2(?:;\d*){0,3})|[\d:]*)/g;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;(.*)(\x07|\x1b\\|\x9c)$/s;

const RESET = 0;
const LAST_CODE = 107;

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

/** A setting that is in force. */
interface Style {
  readonly attribute: Attribute;
  readonly opening: string;
}

/** The attribute that each code sets, filled in as codes are met. */
const attributeByCode: (Attribute | null)[] = [];

function attributeOf(code: number): Attribute | null {
  if (code > LAST_CODE) return null;
  // A double underline and the bright colours replace the plain ones.
  const isBright = (code >= 90 && code <= 97) || code >= 100;
  const plain = code === 21 ? 4 : isBright ? code - 60 : code;
  if (attributeByCode[code] === undefined) {
    attributeByCode[code] = ATTRIBUTES.find(({ first, last }) => plain >= first && plain <= last) ?? null;
  }
  return attributeByCode[code];
}

/** The code of an SGR sequence that has only one, as most have, or else -1. It spares them the patterns. */
function loneCode(sequence: string): number {
  const last = sequence.length - 1;
  if (sequence[1] !== "[" || sequence[last] !== "m" || sequence[0] !== "\x1b") return -1;
  let code = RESET;
  for (let index = 2; index < last; index++) {
    const digit = sequence.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    code = code * 10 + digit;
  }
  return code;
}

/**
 * The colours (any SGR attributes) and the link (OSC 8) that are open after the text it has read. It keeps
 * only what is in force, so `opening` stays short however many sequences went by.
 */
export class OpenStyles {
  readonly #styles: Style[] = [];
  #link = "";
  #linkEnd = "";

  /** What opens them again after a cut. */
  get opening(): string {
    return this.#styles.reduce((all, { opening }) => all + opening, "") + this.#link;
  }

  /** What closes them before a cut: each one's own code, since a reset would also end the styles around the text. */
  get closing(): string {
    let closing = "";
    for (const { attribute } of this.#styles) {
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
    const code = loneCode(sequence);
    if (code >= 0) {
      this.#set(code, sequence);
      return true;
    }
    if (SGR.test(sequence)) {
      for (const setting of sequence.match(SETTING) ?? []) {
        this.#set(Number.parseInt(setting, 10) || RESET, `\x1b[${setting}m`);
      }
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

  #set(code: number, opening: string): void {
    const attribute = attributeOf(code);
    const styles = this.#styles;
    let kept = 0;
    for (const style of styles) {
      if (code !== RESET && code !== style.attribute.off && attribute !== style.attribute)
        styles[kept++] = style;
    }
    while (styles.length > kept) styles.pop();
    if (attribute) styles.push({ attribute, opening });
  }
}
