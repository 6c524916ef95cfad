// The one-file build: Node takes more than twice as long to load the usual one, with its five dependencies.
import MarkdownIt, {
  type Env,
  type MarkdownIt as Parser,
  type StateCore,
  type StateInline,
  type Token,
} from "markdown-it/browser";
import { MAX_DEPTH, tooDeep } from "../model/tree.js";
import { mendFlanking } from "./flanking.js";
import { useQuickTokens } from "./quick-tokens.js";
import { markSpoilers, readSpoilerMarks } from "./spoilers.js";

export type { Token };

const MAX_LENGTH = 10_000_000;
/** To the parser, a list and its item are a level each. */
const MAX_BLOCK_LEVEL = 2 * MAX_DEPTH;
/** Text up to where a mark may start. The parser's own rule does not stop at `|`. */
const PLAIN_TEXT = /[^\n!&*<[\\\]_`|~]+/y;
const ANY_MARK = /[&*<[\\_`|~]|[ \t]\n|\n[ \t]/;

export interface ParseOptions {
  /** Whether `[label]: address` defines a link, and so does not show. */
  readonly readsDefinitions: boolean;
}

const parsers = new Map<boolean, Parser>();

export function parse(markdown: string, { readsDefinitions }: ParseOptions): Token[] {
  if (markdown.length > MAX_LENGTH) {
    throw new RangeError(`Expected Markdown of at most 10 million characters, got ${markdown.length}`);
  }
  const parser = parsers.get(readsDefinitions) ?? createParser(readsDefinitions);
  parsers.set(readsDefinitions, parser);
  const env: Env = {};
  const tokens = parser.parse(markdown, env);
  if (env.references && targetsLength(tokens) > MAX_LENGTH) {
    throw new RangeError(
      "Expected Markdown whose links' addresses come to at most 10 million characters, got more",
    );
  }
  return tokens;
}

/** An address that is defined once is written out at each use, so a short text could ask for gigabytes. */
function targetsLength(tokens: readonly Token[]): number {
  let length = 0;
  for (const { children } of tokens) {
    for (const { attrs } of children ?? []) {
      for (const [, value] of attrs ?? []) length += String(value).length;
    }
  }
  return length;
}

function createParser(readsDefinitions: boolean): Parser {
  const parser = new MarkdownIt({ html: false, maxNesting: MAX_BLOCK_LEVEL + 3 });
  // Addresses stay as they were written. Each dialect decides which are live, and how to write them.
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (url) => url;
  parser.disable(["linkify", "replacements", "smartquotes", "html_block", "html_inline", "text_join"]);
  useQuickTokens(parser);
  mendFlanking(parser);
  parser.core.ruler.at("inline", readInlines);
  if (!readsDefinitions) parser.disable("reference");

  // Past its limit, the parser would drop the rest of the text without a word.
  parser.block.ruler.before("table", "depth", ({ level }) => {
    if (level > MAX_BLOCK_LEVEL) throw tooDeep();
    return false;
  });
  parser.inline.ruler.at("text", readText);
  parser.inline.ruler.before("emphasis", "spoiler", readSpoilerMarks);
  parser.inline.ruler2.before("emphasis", "spoiler", markSpoilers);
  return parser;
}

/** Most cells and headings have no mark, and need no parser. Those stay without children. */
function readInlines({ tokens, md, env }: StateCore): void {
  for (const { type, content, children } of tokens) {
    if (type === "inline" && ANY_MARK.test(content)) md.inline.parse(content, md, env, children as Token[]);
  }
}

function readText(state: StateInline, isSilent: boolean): boolean {
  PLAIN_TEXT.lastIndex = state.pos;
  if (!PLAIN_TEXT.test(state.src)) return false;
  const end = Math.min(PLAIN_TEXT.lastIndex, state.posMax);
  if (!isSilent) state.pending += state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}
