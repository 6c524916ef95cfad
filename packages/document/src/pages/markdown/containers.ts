import type { LineKind } from "./dialect.js";
import { OPENER } from "./fences.js";

const QUOTE = "> ";
const QUOTE_MARKER = /^ {0,3}> ?/;
/** After five spaces or more, only the first belongs to the marker, and the rest indent code. */
const LIST_MARKER = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?=[^ ])| |$)/;
/** Only an item with text, and with no number but 1, can start in the middle of a paragraph. */
const INTERRUPTS = /^ {0,3}(?:>|(?:[-+*]|0*1[.)]) +[^ ])/;
const RULE = /^ {0,3}(?:(?:- *){3}[- ]*|(?:\* *){3}[* ]*|(?:_ *){3}[_ ]*)$/;
const UNDERLINE = /^ {0,3}(?:=+|-+) *$/;
const HEADING = /^ {0,3}#{1,6}(?: |$)/;
const TAB_SIZE = 4;
/** Every line is checked against every container, so their number needs a bound. */
const MAX_DEPTH = 32;

/** Follows the quotes and list items that the lines of a Markdown text are in, by the rules of CommonMark. */
export class Containers {
  /** What opened each one, such as `"> "` or `"1. "`, outermost first. */
  #markers: string[] = [];
  /** How many of them the current line goes on with. */
  #depth = 0;
  #inParagraph = false;
  /** Whether the line before opened a list item and put nothing in it. A blank line ends such an item. */
  #isItemEmpty = false;
  /** The current line, with its tabs expanded. */
  #line = "";
  /** The same after their markers. */
  rest = "";

  /** The markers and the indentation that the current line starts with. */
  get lead(): string {
    return this.#line.slice(0, this.#line.length - this.rest.length + this.rest.search(/[^ ]|$/));
  }

  /** What opens them all on one line. */
  get markers(): string {
    return this.#markers.join("");
  }

  /** What a line starts with to stay in them all. */
  get margin(): string {
    return this.markers.replace(/[^>]/g, " ");
  }

  /** What opens the quotes among them. */
  get quotes(): string {
    return this.#markers.filter((marker) => marker === QUOTE).join("");
  }

  /** Starts on a line, and tells whether it goes on with every container. */
  follow(line: string): boolean {
    this.#line = expandTabs(line);
    this.rest = this.#line;
    const isBlank = !/[^ \t]/.test(line);
    const depth = this.#markers.findIndex((marker, index) => {
      if (this.#isItemEmpty && index === this.#markers.length - 1 && !/[^ ]/.test(this.rest)) return true;
      const length = marginLength(this.rest, marker);
      if (length === undefined) return marker === QUOTE || (!isBlank && /[^ ]/.test(this.rest));
      this.rest = this.rest.slice(length);
      return false;
    });
    this.#depth = depth < 0 ? this.#markers.length : depth;
    return depth < 0;
  }

  /** Takes a line that is outside a code block: closes the containers it has left, and opens those it starts. */
  enter(): LineKind {
    const isInParagraph = this.#inParagraph && this.#depth === this.#markers.length;
    if (isInParagraph && UNDERLINE.test(this.rest)) {
      this.#inParagraph = false;
      return "underline";
    }
    const opened = isInParagraph && !INTERRUPTS.test(this.rest) ? [] : this.#readMarkers();
    const kind = kindOf(this.rest);
    this.#isItemEmpty = kind === "empty" && opened.length > 0 && opened.at(-1) !== QUOTE;
    // A paragraph may go on in a line that lacks the margin.
    if (this.#inParagraph && opened.length === 0 && (kind === "paragraph" || kind === "indented")) {
      return "continuation";
    }
    this.#markers = [...this.#markers.slice(0, this.#depth), ...opened];
    this.#inParagraph = kind === "paragraph";
    return kind;
  }

  #readMarkers(): string[] {
    const markers: string[] = [];
    while (this.#depth + markers.length < MAX_DEPTH && !RULE.test(this.rest)) {
      const [marker] = QUOTE_MARKER.exec(this.rest) ?? LIST_MARKER.exec(this.rest) ?? [];
      if (marker === undefined) break;
      markers.push(marker.includes(">") ? QUOTE : marker.replace(/\S$/, "$& "));
      this.rest = this.rest.slice(marker.length);
    }
    return markers;
  }
}

/** What a line is after its markers, if no paragraph comes before it. */
function kindOf(rest: string): LineKind {
  if (!/[^ ]/.test(rest)) return "empty";
  if (rest.startsWith("    ")) return "indented";
  if (OPENER.test(rest)) return "fence";
  if (HEADING.test(rest)) return "heading";
  return RULE.test(rest) ? "rule" : "paragraph";
}

/** The index in `line` of what stands at `column` once its tabs are expanded. */
export function indexOfColumn(line: string, column: number): number {
  let index = 0;
  for (let at = 0; at < column; index++) at += line[index] === "\t" ? TAB_SIZE - (at % TAB_SIZE) : 1;
  return index;
}

/** How much of `line` keeps it in the container that `marker` opened, or undefined if it lacks that. */
function marginLength(line: string, marker: string): number | undefined {
  if (marker === QUOTE) return QUOTE_MARKER.exec(line)?.[0].length;
  return line.startsWith(" ".repeat(marker.length)) ? marker.length : undefined;
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, index: number) => {
    const width = TAB_SIZE - ((index + added) % TAB_SIZE);
    added += width - 1;
    return " ".repeat(width);
  });
}
