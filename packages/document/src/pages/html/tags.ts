import { isBlankReference } from "../marks/invisible.js";
import { type Context, type Mark, type MarkKind, NOTHING_OPEN } from "../marks/marks.js";

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Elements that show something with no text in them. */
const PICTURE =
  /^(?:audio|button|canvas|embed|hr|iframe|img|input|meter|object|progress|select|svg|textarea|video)$/;
/** Elements whose content is text, whatever it looks like. */
const RAW_TEXT = /^(?:script|style|textarea|title)$/;
/** Elements that a browser opens again when a misplaced end tag has closed them. */
const FORMATTING = /^(?:a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/;
/** A browser, too, gives up on an end tag that is misplaced by more than a few levels. */
const MAX_MISNESTING = 8;

/** End tags that may be left out: a start tag of the first kind closes open elements of the second. */
const IMPLIED_ENDS: readonly (readonly [starts: RegExp, ends: RegExp])[] = [
  [/^li$/, /^(?:p|li)$/],
  [/^d[dt]$/, /^(?:p|d[dt])$/],
  [/^t[dh]$/, /^(?:p|t[dh])$/],
  [/^tr$/, /^(?:p|t[dhr])$/],
  [/^t(?:body|foot)$/, /^(?:p|t[dhr]|thead|tbody)$/],
  [/^option$/, /^option$/],
  [/^(?:p|div|h[1-6r]|[dou]l|pre|blockquote|table|section)$/, /^p$/],
];

/** An entity, or the start of a comment, a declaration or a tag. */
const MARKUP = /&(?:#\d+;?|#x[\da-f]+;?|[a-z][a-z\d]{0,31};)|<(?:!--|[!?]|(\/?)([a-z][^\s/>]*))/gi;
const TAG_END_OR_VALUE = />|=\s*(["'])/g;
/** In `<a href=/docs/>` the slash belongs to the value. */
const SELF_CLOSING = /(?:^<[^\s=]+|["'\s])\/>$/;

interface Element extends Context {
  readonly name: string;
  readonly tag: string;
}

/** A mark for each tag, comment and entity, with the elements that are open after it. */
export function tagMarks(text: string): Mark[] {
  const marks: Mark[] = [];
  const open = new OpenElements();
  let tagsResume = 0;
  let lastOpened = -1;

  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(text); match; match = MARKUP.exec(text)) {
    const { 0: lead, 1: slash, 2: spelling, index: start } = match;
    const isEntity = lead.startsWith("&");
    if (!isEntity && start < tagsResume) {
      MARKUP.lastIndex = start + 1;
      continue;
    }
    const end = isEntity ? start + lead.length : markupEnd(text, start, lead);
    if (end === undefined) {
      // What never ends takes in all the rest, which can only be paged as text.
      tagsResume = text.length;
      continue;
    }

    const tag = text.slice(start, end);
    const name = spelling?.toLowerCase();
    const shows = isEntity ? !isBlankReference(tag) : PICTURE.test(name ?? "");
    let kind: MarkKind = shows ? "content" : "blank";
    if (name && slash) {
      // An element with nothing in it, such as an icon or a cell, is there for its own sake.
      const isEmpty = lastOpened >= 0 && text.slice(lastOpened, start).trim() === "";
      if (open.close(name) && !isEmpty) kind = "closing";
    } else if (name) {
      open.closeImpliedBy(name);
      if (!VOID.test(name) && !SELF_CLOSING.test(tag)) {
        open.push(name, tag);
        kind = "opening";
        if (RAW_TEXT.test(name)) tagsResume = rawTextEnd(text, end, name);
      }
    }
    marks.push({ start, end, kind, context: open.context });
    lastOpened = kind === "opening" ? end : -1;
    MARKUP.lastIndex = end;
  }
  return marks;
}

/** Where the tag or comment that starts with `lead` ends. A `>` in a quoted value does not end a tag. */
function markupEnd(text: string, start: number, lead: string): number | undefined {
  if (lead === "<!--") {
    const end = text.indexOf("-->", start + 2);
    return end < 0 ? undefined : end + 3;
  }
  TAG_END_OR_VALUE.lastIndex = start + lead.length;
  for (let match = TAG_END_OR_VALUE.exec(text); match; match = TAG_END_OR_VALUE.exec(text)) {
    const quote = match[1];
    if (quote === undefined) return match.index + 1;
    const valueEnd = text.indexOf(quote, TAG_END_OR_VALUE.lastIndex);
    if (valueEnd < 0) break;
    TAG_END_OR_VALUE.lastIndex = valueEnd + 1;
  }
  return undefined;
}

function rawTextEnd(text: string, start: number, name: string): number {
  const endTag = new RegExp(`</${name}[\\s/>]`, "gi");
  endTag.lastIndex = start;
  return endTag.exec(text)?.index ?? text.length;
}

/** The stack of open elements. Each one's context covers itself and all that are around it. */
class OpenElements {
  readonly #stack: Element[] = [];
  /** So that an end tag with no start tag costs no search of the stack. */
  readonly #counts = new Map<string, number>();

  get context(): Context {
    return this.#stack.at(-1) ?? NOTHING_OPEN;
  }

  push(name: string, tag: string): void {
    const { opening, closing } = this.context;
    this.#stack.push({ name, tag, opening: opening + tag, closing: `</${name}>${closing}` });
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
  }

  /** Closes the innermost element of that name, and tells whether there was one. */
  close(name: string): boolean {
    if (!this.#counts.get(name)) return false;
    const survivors: Element[] = [];
    for (let inner = this.#pop(); inner.name !== name; inner = this.#pop()) {
      if (FORMATTING.test(name) || FORMATTING.test(inner.name)) survivors.push(inner);
    }
    for (const { name, tag } of survivors.slice(0, MAX_MISNESTING).reverse()) this.push(name, tag);
    return true;
  }

  closeImpliedBy(name: string): void {
    const ends = IMPLIED_ENDS.find(([starts]) => starts.test(name))?.[1];
    while (ends?.test(this.#stack.at(-1)?.name ?? "")) this.#pop();
  }

  #pop(): Element {
    const element = this.#stack.pop() as Element;
    this.#counts.set(element.name, (this.#counts.get(element.name) as number) - 1);
    return element;
  }
}
