import { isBlankReference } from "../marks/invisible.js";
import { countOf, type Range } from "../marks/ranges.js";
import type { Dialect } from "./dialect.js";
import { type Delimiter, delimiterAt, pairDelimiters } from "./emphasis.js";
import { isBlankTag, TAG } from "./inline-html.js";
import type { Label } from "./references.js";
import type { Content, Span } from "./spans.js";

/** What can start markup. A backslash at the end of a line is a line break only while text follows it. */
const TOKEN =
  /\\(?:[!-/:-@[-`{-~]|(?:\r\n?|\n)[> \t]*(?=(?<afterBreak>\S)))|&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});|`+|!?\[|[\]<]|\*+|_+|~~|\|\||https?:\/\/|@(?:everyone|here)/gi;
/** A tag, a comment or an address in angle brackets. No mark means anything inside these. */
const HTML_OR_AUTOLINK = /* @__PURE__ */ new RegExp(
  String.raw`${TAG}|<!--[^<]*?-->|<[a-z][a-z\d+.-]{1,31}:[^\0- <>]*>|<[\w.+-]+@[a-z\d.-]+>`,
  "iy",
);
/** A mention, an emoji, a time, a command or a link, as Discord and Slack write them. */
const SERVICE_TOKEN = /<(?:[@#!:/]|[a-z][a-z\d+.-]*:|[^\s<>|]+\|)[^<>\r\n]*>/iy;
const BARE_ADDRESS = /[^\s<]*[^\s<.,:;"')\]*_~|]/y;

/** An address may hold escapes, and pairs of parentheses. */
const plainWith = (pairs: string) => String.raw`[^\s()\\]*(?:(?:\\\S${pairs})[^\s()\\]*){0,100}`;
const ADDRESS = plainWith(String.raw`|\(${plainWith(String.raw`|\(${plainWith("")}\)`)}\)`);
const titleIn = (open: string, close: string) =>
  String.raw`\x${open}[^\x${open}\x${close}\\]*(?:\\[\s\S][^\x${open}\x${close}\\]*){0,100}\x${close}`;
const TITLE = [titleIn("22", "22"), titleIn("27", "27"), titleIn("28", "29")].join("|");
const DESTINATION = /* @__PURE__ */ new RegExp(
  String.raw`\(\s*(?!\s)(?:<[^<>\r\n]*>|(?!<)${ADDRESS})(?:\s+(?:${TITLE}))?\s*\)`,
  "y",
);
const REFERENCE = /\[[^[\]]{0,999}\]/y;

export interface InlineMarkup {
  readonly spans: Span[];
  /** Character references, tags and line breaks that show nothing. */
  readonly blanks: Range[];
}

/** Tells whether the label of a reference link is defined. */
type UseLabel = (label: Label) => boolean;

/** A `[` or `![` that waits for its `]`. */
interface Bracket extends Range {
  readonly isImage: boolean;
  /** How many delimiters and pairs of plain brackets came before it. */
  readonly delimiterCount: number;
  readonly pairCount: number;
}

/** Finds the markup in one stretch of prose. Positions are within that stretch. */
export function readInline(prose: string, dialect: Dialect, useLabel: UseLabel): InlineMarkup {
  return new InlineReader(prose, dialect, useLabel).read();
}

class InlineReader {
  readonly #prose: string;
  readonly #dialect: Dialect;
  readonly #useLabel: UseLabel;
  readonly #spans: Span[] = [];
  readonly #blanks: Range[] = [];
  readonly #delimiters: Delimiter[] = [];
  readonly #brackets: Bracket[] = [];
  /** Pairs of brackets that are text. Inside a link they have to stay pairs. */
  readonly #pairs: Range[] = [];
  /** Where the runs of backticks start, by their length. */
  #backticks: Map<number, number[]> | undefined;
  /** Links do not nest, so no bracket before this can open one. */
  #lastLinkStart = -1;
  #addressEnd = 0;

  constructor(prose: string, dialect: Dialect, useLabel: UseLabel) {
    this.#useLabel = useLabel;
    this.#prose = prose;
    this.#dialect = dialect;
  }

  read(): InlineMarkup {
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(this.#prose); match; match = TOKEN.exec(this.#prose)) {
      const token = { start: match.index, end: TOKEN.lastIndex };
      if (match.groups?.afterBreak) this.#addLineBreak(token);
      else TOKEN.lastIndex = this.#readToken(match[0], token);
    }
    this.#pairFrom(0);
    return { spans: this.#spans, blanks: this.#blanks };
  }

  /** Returns where to read on. */
  #readToken(source: string, token: Range): number {
    switch (source[0]) {
      case "`":
        return this.#readCode(source, token);
      case "<":
        return this.#readAngled(token);
      case "]":
        return this.#closeBracket(token);
      case "[":
      case "!":
        this.#openBracket(token, source !== "[");
        return token.end;
      case "&":
      case "\\":
        return this.#addAtom(token, isBlankReference(source));
      case "@":
        return this.#addAtom(token);
      case "h":
      case "H":
        return this.#readAddress(token);
      default:
        this.#addDelimiter(source, token);
        return token.end;
    }
  }

  #addAtom(range: Range, isBlankHtml = false): number {
    this.#spans.push(range);
    if (isBlankHtml && this.#dialect.hasHtml) this.#blanks.push(range);
    return range.end;
  }

  #addLineBreak({ start, end }: Range): void {
    if (!this.#dialect.hasLineBreaks) return;
    this.#spans.push({ start, end: end + 1, isLineBreak: true });
    this.#blanks.push({ start, end: start + 1 });
  }

  #addDelimiter(source: string, token: Range): void {
    const delimiter = delimiterAt(this.#prose, token);
    const isPaired = this.#dialect.pairedMarks.includes(source);
    if (isPaired) this.#delimiters.push({ ...delimiter, canOpen: true, canClose: true });
    else if (source !== "||") this.#delimiters.push(delimiter);
  }

  #pairFrom(count: number): void {
    for (const span of pairDelimiters(this.#delimiters.splice(count))) {
      // A reader that lacks this extension would show the marks that a cut adds.
      const isOptional = span.content?.opening === "~~" && !this.#dialect.pairedMarks.includes("~~");
      this.#spans.push(isOptional ? { start: span.start, end: span.end } : span);
    }
  }

  #readCode(fence: string, token: Range): number {
    this.#backticks ??= backtickRuns(this.#prose);
    const starts = this.#backticks.get(fence.length) ?? [];
    const end = starts[countOf(starts, (start) => start < token.end)];
    if (end === undefined) return this.#addAtom(token);
    const content: Content = { kind: "code", start: token.end, end, opening: fence, closing: fence };
    this.#spans.push({ start: token.start, end: end + fence.length, content });
    return end + fence.length;
  }

  #readAngled({ start, end }: Range): number {
    const html = this.#match(HTML_OR_AUTOLINK, start);
    if (html)
      return this.#addAtom({ start, end: start + html.length }, isBlankTag(html) && !/[\r\n]/.test(html));
    // To CommonMark a token is text, so the marks inside it still count.
    const token = this.#match(SERVICE_TOKEN, start);
    if (token) this.#addAtom({ start, end: start + token.length });
    return end;
  }

  #readAddress({ start, end }: Range): number {
    if (start < this.#addressEnd) return end;
    this.#addressEnd = this.#addAtom({ start, end: end + this.#match(BARE_ADDRESS, end).length });
    return this.#dialect.hasBareLinks && this.#brackets.length === 0 ? this.#addressEnd : end;
  }

  #openBracket(token: Range, isImage: boolean): void {
    this.#brackets.push({
      ...token,
      isImage,
      delimiterCount: this.#delimiters.length,
      pairCount: this.#pairs.length,
    });
  }

  #closeBracket(token: Range): number {
    const bracket = this.#brackets.pop();
    if (!bracket) return token.end;
    const { start, isImage } = bracket;
    const target = isImage || start > this.#lastLinkStart ? this.#readTarget(bracket, token) : undefined;
    if (target === undefined) {
      this.#pairs.push({ start, end: token.end });
      return token.end;
    }

    this.#pairFrom(bracket.delimiterCount);
    for (const pair of this.#pairs.splice(bracket.pairCount)) this.#addAtom(pair);
    const end = token.end + target.length;
    if (!isImage) this.#lastLinkStart = start;
    // Half of an image is no use, and half of a reference link may name nothing.
    if (isImage || !target.startsWith("(")) return this.#addAtom({ start, end });
    const content: Content = {
      kind: "link",
      start: bracket.end,
      end: token.start,
      opening: "[",
      closing: `]${target}`,
    };
    this.#spans.push({ start, end, content });
    return end;
  }

  /** What follows a pair of brackets and makes a link of it, which is `""` if its own text names a definition. */
  #readTarget(opener: Range, closer: Range): string | undefined {
    const destination = this.#match(DESTINATION, closer.end);
    if (destination) return destination;
    const reference = this.#match(REFERENCE, closer.end);
    const text = reference.slice(1, -1) || this.#prose.slice(opener.end, closer.start);
    const link = { start: opener.start, end: closer.end + reference.length };
    return this.#useLabel({ text, link, isBare: reference === "" }) ? reference : undefined;
  }

  /** What a sticky pattern matches at `index`, or nothing. */
  #match(pattern: RegExp, index: number): string {
    pattern.lastIndex = index;
    return pattern.exec(this.#prose)?.[0] ?? "";
  }
}

function backtickRuns(prose: string): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of prose.matchAll(/`+/g)) {
    if (!runs.has(run.length)) runs.set(run.length, []);
    runs.get(run.length)?.push(index);
  }
  return runs;
}
