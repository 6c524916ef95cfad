// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { escapesIn } from "./escapes.js";

const SGR = /^(?:\x1b\[|\x9b)([\d:;]*)m$/;
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;(.*)(\x07|\x1b\\|\x9c)$/s;

const BOLD = 1;
const FAINT = 2;
const NORMAL_INTENSITY = 22;

/** SGR codes from `first` to `last` set one attribute, which is known by the code that turns it off. */
const ATTRIBUTES: readonly (readonly [first: number, last: number, off: number])[] = [
  [30, 38, 39], // colour
  [90, 97, 39],
  [40, 48, 49], // background
  [100, 107, 49],
  [3, 3, 23], // italic
  [20, 20, 23],
  [4, 4, 24], // underline
  [21, 21, 24],
  [5, 6, 25], // blink
  [7, 7, 27], // inverse
  [8, 8, 28], // hidden
  [9, 9, 29], // struck out
  [11, 19, 10], // font
  [51, 52, 54], // frame
  [53, 53, 55], // overline
  [58, 58, 59], // underline colour
  [73, 74, 75], // superscript and subscript
];

/**
 * The colours (any SGR attributes) and the link (OSC 8) that are open after the text it has read. It keeps
 * only what is in force, so `opening` stays short however many sequences went by.
 */
export class OpenStyles {
  /** The sequence that set each attribute. */
  readonly #attributes = new Map<number, string>();
  #link = "";
  #linkEnd = "";

  /** What opens them again after a cut. */
  get opening(): string {
    let opening = "";
    for (const sequence of this.#attributes.values()) opening += sequence;
    return opening + this.#link;
  }

  /** What closes them before a cut. */
  get closing(): string {
    return this.#attributes.size > 0 ? `${this.#linkEnd}\x1b[0m` : this.#linkEnd;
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
    const sgr = SGR.exec(sequence);
    if (sgr) {
      this.#setAttributes((sgr[1] as string).split(";"));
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

  #setAttributes(parameters: readonly string[]): void {
    const attributes = this.#attributes;
    for (let index = 0; index < parameters.length; ) {
      const end = index + parameterCount(parameters, index);
      const setting = parameters.slice(index, end).join(";");
      const code = Number.parseInt(setting, 10) || 0;
      index = end;

      if (code === 0) attributes.clear();
      else if (code === NORMAL_INTENSITY) {
        attributes.delete(BOLD);
        attributes.delete(FAINT);
      } else {
        const attribute = attributeSetBy(code);
        if (attribute === undefined) attributes.delete(code);
        else attributes.set(attribute, `\x1b[${setting}m`);
      }
    }
  }
}

function attributeSetBy(code: number): number | undefined {
  // These two share their off code, yet both can be on at once.
  if (code === BOLD || code === FAINT) return code;
  return ATTRIBUTES.find(([first, last]) => code >= first && code <= last)?.[2];
}

/** A colour from the palette takes three parameters (`38;5;n`), and a true colour five (`38;2;r;g;b`). */
function parameterCount(parameters: readonly string[], index: number): number {
  const code = Number(parameters[index]);
  if (code !== 38 && code !== 48 && code !== 58) return 1;
  return Number(parameters[index + 1]) === 2 ? 5 : 3;
}
