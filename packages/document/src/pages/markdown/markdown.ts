import { isLineEnd, isVisible } from "../marks/invisible.js";
import type { Marks } from "../marks/marks.js";
import { Damage, type Gap, type Markup, type Top } from "../marks/markup.js";
import { type Part, respell } from "./edges.js";
import { guardFences, guardHtml } from "./guards.js";
import type { Content } from "./spans.js";
import { LOOK_AHEAD, type Structure } from "./structure.js";

const MARK_CHARACTER = /[*_`\\]/;
/** At the top of a page this would make code of prose. */
const CODE_INDENTATION = /(?: {4}| {0,3}\t)[ \t]*/y;

/** Every cut in a long span closes and reopens it. That does no damage, unless the added marks touch others. */
function damageOfCarrying(carried: readonly Content[], before: string, after: string): Damage {
  // Italics within italics would read as bold where their marks met.
  const meetsItsLike = carried.some(({ kind, opening: mark }) => {
    const longer = mark + mark.charAt(0);
    const endsInMark = before.endsWith(mark) && !before.endsWith(longer);
    return (
      kind === "style" && mark !== "" && (endsInMark || (after.startsWith(mark) && !after.startsWith(longer)))
    );
  });
  if (meetsItsLike) return Damage.Ambiguous;
  return MARK_CHARACTER.test(before.slice(-1) + after.charAt(0)) ? Damage.Respelled : Damage.None;
}

/** Markdown that carries only code blocks over a cut, and adds nothing to prose. It still cuts where that is best. */
export class LeanMarkdown implements Markup {
  readonly text: string;
  readonly marks: Marks;
  protected readonly structure: Structure;

  constructor(structure: Structure, marks: Marks) {
    this.text = structure.text;
    this.marks = marks;
    this.structure = structure;
  }

  topAt(start: number): Top {
    const block = this.structure.blockAt(start);
    if (block)
      return { opening: block.opening + (isLineEnd(this.text[start - 1]) ? "" : block.margin), next: start };
    const line = this.structure.lineAt(start);
    if (line?.kind !== "fence" || line.lead === undefined) return { opening: "", next: start };
    return { opening: line.lead, next: line.textStart };
  }

  body(start: number, end: number): string {
    return this.write({ start, end, top: true, foot: true });
  }

  footOf(_start: number, end: number): string {
    return this.marks.contextAt(end).closing;
  }

  damageOf(start: number, { end, next }: Gap): Damage {
    const { text, structure } = this;
    const split = structure.spans.shortAround(end);
    if (split.length > 0) {
      const isMendable = split.every(({ content, isLineBreak }) => isLineBreak || content?.kind === "style");
      return isMendable ? Damage.Split : Damage.Broken;
    }

    const foot: Part = { start, end, foot: true };
    const top: Part = { start: next, end: Math.min(next + LOOK_AHEAD, text.length), top: true };
    const [before, after] = [text.slice(start, end), text.slice(next, top.end)];
    if (guardFences(structure, before, foot) !== before) return Damage.Guarded;
    if (guardHtml(structure, guardFences(structure, after, top), next) !== after) return Damage.Guarded;

    const carried = structure.spans.carriedAt(end);
    if (carried.length > 0) return damageOfCarrying(carried, before.trimEnd(), after.trimStart());
    const isRespelled = respell(structure, foot) !== before || respell(structure, top) !== after;
    return isRespelled ? Damage.Respelled : Damage.None;
  }

  /** A page that starts in the middle of a list item lacks its marker, and may misread the lines that rely on it. */
  readableEnd(start: number, end: number): number {
    const { text, structure } = this;
    const { opening, next } = this.topAt(start);
    const lines = structure.dialect.linesInteract ? structure.linesBetween(next, end) : [];
    const last = lines.at(-1);
    if (!last) return end;
    // The last line is read past the cut, so that it is not judged by a part of itself.
    const readEnd = Math.min(last.end, Math.max(end, last.textStart) + LOOK_AHEAD);
    const from = Math.min(this.marks.after("leading", next), readEnd);
    const page = opening + text.slice(next, from) + this.write({ start: from, end: readEnd, top: true });
    return structure.firstMisread(lines, page, readEnd)?.start ?? end;
  }

  protected write(part: Part): string {
    return guardFences(this.structure, this.text.slice(part.start, part.end), part);
  }
}

/** Markdown that also reopens quotes, headings, styles and links, and escapes what would turn into markup. */
export class FaithfulMarkdown extends LeanMarkdown {
  override topAt(start: number): Top {
    const { text, structure } = this;
    const line = structure.lineAt(start);
    if (!line || line.kind === "fence" || structure.blockAt(start)) return super.topAt(start);
    if (start === line.start) {
      return line.lead === undefined
        ? { opening: "", next: start }
        : { opening: line.lead, next: line.textStart };
    }
    if (start <= line.textStart) return { opening: line.reopening, next: line.textStart };
    CODE_INDENTATION.lastIndex = start;
    const isIndented = line.kind !== "indented" && CODE_INDENTATION.test(text);
    return { opening: line.reopening, next: isIndented ? CODE_INDENTATION.lastIndex : start };
  }

  override footOf(start: number, end: number): string {
    return super.footOf(start, end) + this.structure.references.missingIn(start, end);
  }

  override damageOf(start: number, gap: Gap): Damage {
    const { text, structure } = this;
    // A span cannot be closed before it has shown something, nor reopened for nothing.
    const hasTextOnBothSides = structure.spans
      .carriedAt(gap.end)
      .every(
        (content) =>
          isVisible(text.slice(content.start, gap.end)) && isVisible(text.slice(gap.next, content.end)),
      );
    if (!hasTextOnBothSides) return Damage.Broken;
    const damage = super.damageOf(start, gap);
    const line = structure.lineAt(gap.next);
    if (damage !== Damage.None || line?.start !== gap.next || line.kind === "fence") return damage;
    return line.lead !== undefined || line.continuesNumbered ? Damage.Respelled : Damage.None;
  }

  protected override write(part: Part): string {
    const { structure } = this;
    return guardHtml(structure, guardFences(structure, respell(structure, part), part), part.start);
  }
}
