const QUOTE = "> ";
const QUOTE_MARKER = /^ {0,3}> ?/;
/** After five spaces or more, only the first belongs to the marker, and the rest indent code. */
const LIST_MARKER = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?=[^ ])| |$)/;
const RULE = /^ {0,3}(?:(?:- *){3}[- ]*|(?:\* *){3}[* ]*)$/;
/** A line that is a block of its own, and so does not go on with a paragraph. */
const NOT_PROSE = /^ {0,3}(?:```|~~~|#{1,6}(?: |$))/;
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
  /** The current line after their markers, with its tabs expanded. */
  rest = "";

  /** What opens them all on one line. */
  get markers(): string {
    return this.#markers.join("");
  }

  /** What a line starts with to stay in them all. */
  get margin(): string {
    return this.markers.replace(/[^>]/g, " ");
  }

  /** Starts on a line, and tells whether it goes on with every container. */
  follow(line: string): boolean {
    this.rest = expandTabs(line);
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
  enter(): void {
    const markers = this.#markers.slice(0, this.#depth);
    while (markers.length < MAX_DEPTH && !RULE.test(this.rest)) {
      const [marker] = QUOTE_MARKER.exec(this.rest) ?? LIST_MARKER.exec(this.rest) ?? [];
      if (marker === undefined) break;
      markers.push(marker.includes(">") ? QUOTE : marker.replace(/\S$/, "$& "));
      this.rest = this.rest.slice(marker.length);
    }
    const hasText = /[^ ]/.test(this.rest);
    this.#isItemEmpty = !hasText && markers.length > this.#depth && markers.at(-1) !== QUOTE;
    const isProse = hasText && !NOT_PROSE.test(this.rest) && !RULE.test(this.rest);
    // A paragraph may go on in a line that lacks the margin.
    const isLazy = this.#inParagraph && isProse && markers.length === this.#depth;
    if (!isLazy) this.#markers = markers;
    this.#inParagraph = isLazy || (isProse && !this.rest.startsWith("    "));
  }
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
