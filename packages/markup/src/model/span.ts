import { type MarkupStyle, sharedDepth } from "./style.js";

/** A stretch of a line with one set of styles. */
export interface MarkupSpan {
  readonly type: "text" | "code" | "image" | "native";
  /** For an image, its description. For `native`, the service's own syntax. */
  readonly text: string;
  /** Outermost first, and no two of one type. Neighbours that hold the same object share its marks. */
  readonly styles: readonly MarkupStyle[];
  /** Where an image is. */
  readonly image?: { readonly url: string; readonly title?: string | undefined } | undefined;
}

export const NO_STYLES: readonly MarkupStyle[] = [];

export function textSpan(text: string, styles = NO_STYLES): MarkupSpan {
  return { type: "text", text, styles };
}

/** Whether a span is characters that may be cut, trimmed and joined. */
export function isCharacters({ type }: MarkupSpan): boolean {
  return type === "text" || type === "code";
}

/** Adds a span, as part of the last where they are alike: a dialect must see `@` and `everyone` as one text. */
export function addSpan(spans: MarkupSpan[], span: MarkupSpan): void {
  if (span.text === "" && span.type !== "image") return;
  const last = spans.at(-1);
  if (last?.type === span.type && isCharacters(span) && isSameList(last.styles, span.styles)) {
    spans[spans.length - 1] = { type: span.type, text: last.text + span.text, styles: span.styles };
  } else spans.push(span);
}

function isSameList(first: readonly MarkupStyle[], second: readonly MarkupStyle[]): boolean {
  return first.length === second.length && sharedDepth(first, second) === first.length;
}

export function textOf(spans: readonly MarkupSpan[]): string {
  let text = "";
  for (const span of spans) text += span.text;
  return text;
}

/** Anything but white space and characters that draw nothing, of which services refuse a whole message. */
const VISIBLE = /(?!\u030a|\u0333|\u033f)[^\s\u2800\p{Default_Ignorable_Code_Point}]/u;

export function isVisible(span: MarkupSpan): boolean {
  return !isCharacters(span) || VISIBLE.test(span.text);
}

/** For marks that cannot span lines: the lines of a span, and between them line ends in the styles `between`. */
export function byLine(span: MarkupSpan, between: readonly MarkupStyle[]): MarkupSpan[] {
  if (!isCharacters(span) || !span.text.includes("\n")) return [span];
  return span.text
    .split(/(\n+)/)
    .map((text, index) => (index % 2 ? textSpan(text, between) : { ...span, text }));
}

export function asText(span: MarkupSpan): MarkupSpan {
  return textSpan(span.text, span.styles);
}
