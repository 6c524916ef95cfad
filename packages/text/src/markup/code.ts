import {
  checkBoolean,
  checkChoice,
  checkCount,
  checkOptions,
  checkString,
  expected,
  warnOfMisspelt,
} from "@fmt/core/kit";

/** Languages for `codeblock`. Any other name works too, as a string. */
export const Style = {
  AsciiDoc: "asciidoc",
  AHK: "ahk",
  Bash: "bash",
  Diff: "diff",
  DSConfig: "dsconfig",
  Markdown: "markdown",
  Python: "python",
  PHP: "php",
  CSS: "css",
  HTML: "html",
  YML: "yml",
  LDIF: "ldif",
} as const;

export type Style = (typeof Style)[keyof typeof Style];

/** Whose rules say where a code block ends. Discord ends one at any three backticks. */
export type CodeblockFlavor = "commonmark" | "discord";

export interface CodeblockOptions {
  /** Whether a line end follows the block. The default is false. */
  readonly endl?: boolean | undefined;
  /** The default is `"commonmark"`. */
  readonly flavor?: CodeblockFlavor | undefined;
}

const FLAVORS = ["commonmark", "discord"];

/** At least `least` backticks, and more than any run of them in `text`. */
function fenceFor(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

/**
 * `text` as one Markdown code span, between `n` backticks or as many more as it needs. A span cannot hold a
 * line end or be empty, so each of those becomes a space. The rules are CommonMark's: on Discord, text with
 * backticks can leak out of the span.
 *
 * ```js
 * [quote("x"), quote("a`b")]; // → ["`x`", "``a`b``"]
 * ```
 */
export function quote(text: string, n = 1, _notForMap?: never): string {
  checkString(text, "text");
  checkCount(n, "n", 1);
  const code = text.replace(/\r\n?|\n/g, " ") || " ";
  // A parser takes one space off each end, if both have one and there is more than spaces.
  const losesSpaces = code.startsWith(" ") && code.endsWith(" ") && /[^ ]/.test(code);
  const padding = losesSpaces || code.startsWith("`") || code.endsWith("`") ? " " : "";
  const fence = fenceFor(code, n);
  return fence + padding + code + padding + fence;
}

/**
 * `text` as a fenced code block that nothing in the text can close. For Discord, the fence stays three
 * backticks long and U+200B goes between adjacent backticks in the text.
 *
 * ````js
 * codeblock("x = 1", Style.Python); // → "```python\nx = 1\n```"
 * ````
 */
export function codeblock(
  text: string,
  style: Style | (string & {}) = "",
  options: CodeblockOptions = {},
): string {
  checkString(text, "text");
  checkString(style, "style");
  if (/[`\r\n]/.test(style)) {
    throw new RangeError(expected("style", "a language name with no backtick or line end", style));
  }
  checkOptions(options);
  warnOfMisspelt(options, ["endl", "flavor"], { dialect: "flavor" });
  const { endl = false, flavor = "commonmark" } = options;
  checkBoolean(endl, "endl");
  checkChoice(flavor, "flavor", FLAVORS);

  const code = flavor === "discord" ? text.replace(/`(?=`)/g, "`\u200b") : text;
  const fence = fenceFor(code, 3);
  return `${fence}${style}\n${code}\n${fence}${endl ? "\n" : ""}`;
}

/**
 * `codeblock` with `Style.Markdown`.
 *
 * ````js
 * markdown("# Hi", { endl: true }); // → "```markdown\n# Hi\n```\n"
 * ````
 */
export function markdown(text: string, options?: CodeblockOptions): string {
  return codeblock(text, Style.Markdown, options);
}
