import { Styler, type StylerFormat } from "@fmt/core";
import { brand, checkOptions, checkString, isInstance, warnOfMisspelt } from "@fmt/core/kit";
import { type CodeblockFlavor, codeblock, type Style } from "@fmt/text";
import { FMT_SYNONYMS, Line } from "./line.js";

export interface SectionOptions {
  /** The format of each line: a `%` template, a `Format` or a function. */
  readonly fmt?: StylerFormat | undefined;
  /** Text that goes before each line. */
  readonly prefix?: string | undefined;
  /** The language of the code block that holds the lines. Without it there is no block. */
  readonly style?: Style | (string & {}) | undefined;
  /** Whose rules say where that block ends. The default is `"commonmark"`. */
  readonly flavor?: CodeblockFlavor | undefined;
}

export interface SectionWriteOptions {
  /** Takes the place of the section's prefix. */
  readonly prefix?: string | undefined;
  /** Whether to skip the section's format. */
  readonly raw?: boolean | undefined;
}

/**
 * Lines that share a format and a prefix, and perhaps a code block. A change to `fmt` or `prefix` holds for
 * the lines written after it.
 *
 * ````js
 * String(new Section({ prefix: "+ ", style: "diff" }).write("new")); // → "```diff\n+ new\n```"
 * ````
 */
export class Section {
  fmt: StylerFormat | undefined;
  prefix: string;
  style: Style | (string & {}) | undefined;
  flavor: CodeblockFlavor;
  readonly lines: Line[] = [];

  constructor(options: SectionOptions = {}) {
    checkOptions(options);
    warnOfMisspeltSettings(options);
    const { fmt, prefix = "", style, flavor = "commonmark" } = options;
    checkString(prefix, "prefix");
    // Trial runs, so that a bad setting throws here and not at some later write.
    new Styler(fmt);
    codeblock("", style, { flavor });
    this.fmt = fmt;
    this.prefix = prefix;
    this.style = style;
    this.flavor = flavor;
    brand(this, "Section");
  }

  /** @internal A section from another copy of this package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "Section");
  }

  /** Adds a line made of an array of values, or of one value. */
  write(slots: unknown, options: SectionWriteOptions = {}): this {
    checkOptions(options);
    warnOfMisspelt(options, ["prefix", "raw"]);
    const { prefix = this.prefix, raw } = options;
    this.lines.push(new Line(slots, { fmt: this.fmt, prefix, raw }));
    return this;
  }

  /** Removes every line, and keeps the settings. */
  reset(): this {
    this.lines.length = 0;
    return this;
  }

  /** The lines, in a code block if there is a `style`. With no lines it is empty. */
  toString(): string {
    const { lines, style, flavor } = this;
    const text = lines.join("\n");
    return style === undefined || lines.length === 0 ? text : codeblock(text, style, { flavor });
  }
}

export function warnOfMisspeltSettings(options: object): void {
  const synonyms = { ...FMT_SYNONYMS, lang: "style", language: "style" };
  warnOfMisspelt(options, ["fmt", "prefix", "style", "flavor"], synonyms);
}
