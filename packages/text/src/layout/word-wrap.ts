import { displayWidth } from "@fmt/core";
import { checkBoolean, checkCount, checkOptions, checkString, expected, warnOfMisspelt } from "@fmt/core/kit";
import { OpenStyles } from "../ansi/open-styles.js";
import { StyledLine } from "../ansi/styled-line.js";
import { breakLine, type RowRules } from "./break-line.js";
import { expandTabs } from "./tabs.js";

export interface WordWrapOptions {
  /** What starts the first line of each paragraph. It counts toward the width. */
  readonly indent?: string | undefined;
  /** What starts the other lines of each paragraph. It counts toward the width. */
  readonly hangingIndent?: string | undefined;
  /** Whether a line may also break at a hyphen or a `--` inside a word, as in Python. The default is false. */
  readonly hyphens?: boolean | undefined;
}

interface Layout extends RowRules {
  readonly indent: string;
  readonly hangingIndent: string;
}

const SETTINGS = ["indent", "hangingIndent", "hyphens"];
/** Python's words for them, in both spellings. */
const SYNONYMS = {
  initial_indent: "indent",
  initialIndent: "indent",
  subsequent_indent: "hangingIndent",
  subsequentIndent: "hangingIndent",
  break_on_hyphens: "hyphens",
  breakOnHyphens: "hyphens",
};

/**
 * Wraps text to `width` columns: at spaces, U+200B and soft hyphens, and between Chinese or Japanese characters.
 * A word that is too long is broken. Each line of the text is a paragraph, so line ends stay (CRLF as LF). Tabs
 * become spaces, and each line closes its own colours and links. Only a single cluster that is wider than `width`
 * passes it, on a line of its own. A `width` of `Infinity` wraps nothing.
 *
 * ```js
 * wordWrap("the quick brown fox", 10); // → "the quick\nbrown fox"
 * wordWrap("one two three", 9, { indent: "- ", hangingIndent: "  " }); // → "- one two\n  three"
 * ```
 */
export function wordWrap(text: string, width: number, options?: WordWrapOptions): string {
  checkString(text, "text");
  if (width !== Infinity) checkCount(width, "width", 1);
  const layout = readLayout(width, options);
  const styles = new OpenStyles();
  if (!text.includes("\n")) return wrapParagraph(text, layout, styles);
  return text
    .split(/\r?\n/)
    .map((paragraph) => wrapParagraph(paragraph, layout, styles))
    .join("\n");
}

function wrapParagraph(paragraph: string, layout: Layout, styles: OpenStyles): string {
  const line = new StyledLine(expandTabs(paragraph), styles);
  let wrapped = "";
  // As in Python, a blank line gets no indent.
  let lead = layout.indent && /[^ ]/.test(line.plain) ? layout.indent : "";
  for (const { start, end, hasHyphen } of breakLine(line.plain, layout)) {
    wrapped += lead + line.take(start, end, hasHyphen ? "-" : "");
    lead = `\n${layout.hangingIndent}`;
  }
  return wrapped + line.passTo(line.plain.length);
}

function readLayout(width: number, options: WordWrapOptions | undefined): Layout {
  if (options === undefined)
    return { indent: "", hangingIndent: "", firstWidth: width, width, hyphens: false };
  checkOptions(options);
  warnOfMisspelt(options, SETTINGS, SYNONYMS);
  const { hyphens = false } = options;
  checkBoolean(hyphens, "hyphens");
  const indent = readIndent(options.indent, "indent", width);
  const hangingIndent = readIndent(options.hangingIndent, "hangingIndent", width);
  const firstWidth = width - displayWidth(indent);
  return { indent, hangingIndent, firstWidth, width: width - displayWidth(hangingIndent), hyphens };
}

/** An indent as it is written: with spaces for its tabs, and its own styles closed. */
function readIndent(source: string | undefined, name: string, width: number): string {
  if (source === undefined) return "";
  checkString(source, name);
  if (/[\r\n]/.test(source)) throw new RangeError(expected(name, "text with no line end", source));
  const indent = new OpenStyles().isolate(expandTabs(source));
  if (displayWidth(indent) >= width) {
    throw new RangeError(
      expected(name, `narrower than the width of ${width}, to leave room for text`, source),
    );
  }
  return indent;
}
