import { brand, checkBoolean, checkOptions, expected, isInstance, warnOfMisspelt } from "@fmt/core/kit";
import { checkRows } from "../base/iterable.js";
import { type PaginateOptions, paginate } from "../pages/paginate.js";
import { Line } from "./line.js";
import { Section, type SectionOptions, type SectionWriteOptions, warnOfMisspeltSettings } from "./section.js";

export interface DocumentOptions extends SectionOptions {
  /** Rows to start with, such as a page from `columnize`. */
  readonly page?: (Iterable<unknown> & object) | undefined;
}

export interface DocumentWriteOptions extends SectionWriteOptions {
  /** Whether an empty line follows. */
  readonly emphasize?: boolean | undefined;
}

/** The key under which a document gives its sections to another, which may be of another copy of this package. */
const SECTIONS: unique symbol = /* @__PURE__ */ Symbol.for("@fmt/document/sections");

/**
 * A message built line by line, in sections that each have their own format. Lines go to the last section,
 * which is open. Methods that return nothing else return the document.
 *
 * ```js
 * const doc = new Document({ fmt: "%-5s%3d", prefix: "> " });
 * doc.write("Scores", { raw: true, emphasize: true }).write(["Ada", 9]);
 * String(doc); // → "> Scores\n\n> Ada    9"
 * ```
 */
export class Document {
  /** These never change again, so copies of the document share them. */
  #closed: Section[] = [];
  #open: Section;

  constructor(options: DocumentOptions = {}) {
    this.#open = new Section(options);
    warnOfMisspelt(options, ["page"], { rows: "page" });
    brand(this, "Document");
    if (options.page !== undefined) this.addPage(options.page);
  }

  /** @internal A document from another copy of this package is an instance too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this, "Document");
  }

  /** Adds a line made of an array of values, or of one value. */
  write(slots: unknown, options: DocumentWriteOptions = {}): this {
    checkOptions(options);
    warnOfMisspelt(options, ["emphasize"], { emphasis: "emphasize" });
    const { emphasize = false } = options;
    checkBoolean(emphasize, "emphasize");
    this.#open.write(slots, options);
    return emphasize ? this.blankLine() : this;
  }

  /** Adds an empty line, with no prefix and no format. */
  blankLine(): this {
    this.#open.lines.push(new Line(""));
    return this;
  }

  /** Writes each row of `page` as a line. */
  addPage(page: Iterable<unknown> & object): this {
    checkRows(page, "page");
    for (const row of page) this.write(row);
    return this;
  }

  /** Closes the open section, and opens another with the same settings. */
  pushStack(): this {
    return this.#openSection(this.#open);
  }

  /** Starts a new section with an empty line. */
  skip(): this {
    return this.pushStack().blankLine();
  }

  /** Removes the last line of the open section and returns it, or undefined if that has none. */
  pop(): Line | undefined {
    return this.#open.lines.pop();
  }

  /** Closes the open section. The next has just these settings, and the document's `flavor`. */
  changeFormat(options: Omit<SectionOptions, "flavor"> = {}): this {
    checkOptions(options);
    warnOfMisspeltSettings(options);
    const { fmt, prefix, style } = options;
    return this.#openSection({ fmt, prefix, style, flavor: this.#open.flavor });
  }

  /** Adds copies of all the sections of `other`. Later lines follow them, with this document's settings. */
  append(other: Document): this {
    if (!(other instanceof Document)) throw new TypeError(expected("other", "a Document", other));
    const sections = other[SECTIONS]();
    this.pushStack();
    for (const section of sections) this.#closed.push(section);
    return this;
  }

  /** A new document with the sections of this one and then those of `other`. */
  concat(other: Document): Document {
    return this.clone().append(other);
  }

  /** A copy that changes independently. */
  clone(): Document {
    const clone = new Document();
    clone.#closed = [...this.#closed];
    clone.#open = copyOf(this.#open);
    return clone;
  }

  /** An empty document with the settings of the open section. */
  cleanCopy(): Document {
    return new Document(this.#open);
  }

  /** Removes every line, and keeps the settings of the open section. */
  reset(): this {
    this.#closed = [];
    this.#open.reset();
    return this;
  }

  /** The text, split by `paginate`. The default `flavor` is the document's. */
  pages(options: PaginateOptions = {}): string[] {
    checkOptions(options);
    // What a class or a prototype gives the options is no own key, and would be lost in a spread.
    const { limit, markup, measure, flavor = this.#open.flavor } = options;
    return paginate(this.toString(), { ...options, limit, markup, measure, flavor });
  }

  /** The sections that have lines, joined by line ends. */
  toString(): string {
    return [...this.#closed, this.#open].filter(({ lines }) => lines.length > 0).join("\n");
  }

  /** @internal */
  [SECTIONS](): Section[] {
    return [...this.#closed, copyOf(this.#open)];
  }

  #openSection(settings: SectionOptions): this {
    const next = new Section(settings);
    this.#closed.push(this.#open);
    this.#open = next;
    return this;
  }
}

/** Lines never change, so the copy can share them. */
function copyOf(section: Section): Section {
  const copy = new Section(section);
  for (const line of section.lines) copy.lines.push(line);
  return copy;
}
