import type { CodeblockFlavor } from "@fmt/text";
import { type Mark, Marks, NOTHING_OPEN } from "../marks/marks.js";
import type { Fits, Markup } from "../marks/markup.js";
import type { Range } from "../marks/ranges.js";
import { commonMark } from "./commonmark.js";
import { type Blocks, type Dialect, isCodeBlock, type Line } from "./dialect.js";
import { discord } from "./discord.js";
import { readInline } from "./inline.js";
import { FaithfulMarkdown, LeanMarkdown } from "./markdown.js";
import { References } from "./references.js";
import { type Span, Spans } from "./spans.js";
import { Structure } from "./structure.js";

interface Settings {
  readonly flavor: CodeblockFlavor;
  readonly limit: number;
  readonly fits: Fits;
}

/** Two ways to page a Markdown text: one that keeps all of its meaning, and one for pages too small for that. */
export function readMarkdown(source: string, { flavor, limit, fits }: Settings): Markup[] {
  const dialect = flavor === "discord" ? discord() : commonMark();
  const blocks = dialect.readBlocks(source, limit);
  // The fence that closes an unclosed block brings its own line end.
  const isUnclosed = isCodeBlock(blocks.marks.at(-1)?.context ?? NOTHING_OPEN);
  const text = isUnclosed ? source.replace(/\r?\n$/, "") : source;

  const references = new References(text, blocks.lines, fits);
  const { spans, blanks } = readProse(text, blocks, dialect, references);
  const structure = new Structure({
    text,
    dialect,
    limit,
    blocks,
    references,
    spans: new Spans(text, spans, fits),
  });
  const leads = blocks.lines.flatMap((line) => leadMarks(text, line));
  // Where room is short, a page may end after the marker of a list, and do without that of a quote or a heading.
  const optional = leads.filter(({ hasText }) => !hasText).map(blankMark);
  const marksWith = (own: readonly Mark[]) =>
    new Marks([...blocks.marks, ...blanks, ...own].sort((a, b) => a.start - b.start));
  const copied = copiedDefinitions(references, new FaithfulMarkdown(structure, structure.fences), fits);
  return [
    new FaithfulMarkdown(structure, marksWith([...leads, ...copied.map(blankMark)])),
    new LeanMarkdown(structure, marksWith(optional)),
  ];
}

/** The definitions that a link has room to take along, and that so need no page of their own. */
function copiedDefinitions({ firstUses }: References, markup: Markup, fits: Fits): Range[] {
  const pageOf = ({ start, end }: Range) =>
    markup.topAt(start).opening + markup.body(start, end) + markup.footOf(start, end);
  return firstUses.filter(({ link }) => fits(pageOf(link))).map(({ definition }) => definition);
}

function readProse(
  text: string,
  { prose, lines }: Blocks,
  dialect: Dialect,
  references: References,
): { spans: Span[]; blanks: Mark[] } {
  const spans: Span[] = lines.filter(({ kind }) => kind === "rule" || kind === "definition");
  const blanks: Mark[] = [];
  for (const { start, end, underline } of prose) {
    const inText = <Part extends Range>(part: Part) => ({
      ...part,
      start: start + part.start,
      end: start + part.end,
    });
    const inline = readInline(text.slice(start, end), dialect, (label) =>
      references.use({ ...label, link: inText(label.link) }),
    );
    for (const span of inline.spans)
      spans.push(inText(span.content ? { ...span, content: inText(span.content) } : span));
    for (const blank of inline.blanks) blanks.push(blankMark(inText(blank)));
    if (underline)
      spans.push({
        start,
        end: underline.end,
        content: { kind: "style", start, end, opening: "", closing: underline.text },
      });
  }
  return { spans, blanks };
}

function blankMark({ start, end }: Range): Mark {
  return { start, end, kind: "blank", context: NOTHING_OPEN };
}

/** A mark for the markers that a line of prose starts with. Those of a quote or a heading show nothing by themselves. */
function leadMarks(text: string, { kind, start, textStart }: Line): Mark[] {
  const lead = text.slice(start, textStart);
  if (kind === "fence" || lead.trim() === "") return [];
  const isAlone = !/[^\r\n]/.test(text.charAt(textStart));
  const hasText = /[^>\s]/.test(isAlone ? lead : lead.replace(/-?#/g, ""));
  return [{ start, end: textStart, kind: isAlone ? "blank" : "leading", context: NOTHING_OPEN, hasText }];
}
