import type { Dialect } from "../model/dialect.js";
import { addSpan, isVisible, type MarkupSpan, textOf, textSpan } from "../model/span.js";
import { type MarkupLink, withoutStyle } from "../model/style.js";
import { isRelative, safeAddress } from "./address.js";
import { cleanText } from "./clean-text.js";

/** Gives the link as it is to be written around this label, or none if it cannot be live. */
export type LinkJudge = (link: MarkupLink, label: readonly MarkupSpan[]) => MarkupLink | undefined;

/** The address to write, if it is safe and the service can link it. */
export function liveAddress(url: string, label: readonly MarkupSpan[], dialect: Dialect): string | undefined {
  const address = safeAddress(url);
  if (address === undefined) return undefined;
  return (dialect.canLink ? dialect.canLink(address, label) : !isRelative(address)) ? address : undefined;
}

export function judgeOf(dialect: Dialect): LinkJudge {
  return (link, label) => {
    const url = dialect.link && liveAddress(link.url, label, dialect);
    return url === undefined ? undefined : { type: "link", url, title: link.title && cleanText(link.title) };
  };
}

/** Puts each link to `judge`. One that it turns down is written as its text, and then its address in brackets. */
export function settleLinks(spans: readonly MarkupSpan[], judge: LinkJudge): readonly MarkupSpan[] {
  if (!spans.some(linkOf)) return spans;
  const settled: MarkupSpan[] = [];
  for (let start = 0, end = 1; start < spans.length; start = end++) {
    const first = spans[start] as MarkupSpan;
    const link = linkOf(first);
    if (!link) {
      addSpan(settled, first);
      continue;
    }
    while (end < spans.length && linkOf(spans[end] as MarkupSpan) === link) end++;
    for (const span of settle(link, spans.slice(start, end), judge)) addSpan(settled, span);
  }
  return settled;
}

export function linkOf({ styles }: MarkupSpan): MarkupLink | undefined {
  return styles.find((style) => style.type === "link");
}

function settle(link: MarkupLink, label: readonly MarkupSpan[], judge: LinkJudge): MarkupSpan[] {
  const isBlank = !label.some(isVisible);
  const live = isBlank ? undefined : judge(link, label);
  if (live) {
    return label.map((span) => ({
      ...span,
      styles: span.styles.map((style) => (style === link ? live : style)),
    }));
  }
  const text = label.map((span) => ({ ...span, styles: withoutStyle(span.styles, "link") }));
  // The address takes the styles of the whole label. Outside a spoiler, it might give the label away.
  const styles = (label[0] as MarkupSpan).styles.filter(
    (style) => style !== link && label.every((span) => span.styles.includes(style)),
  );
  return isBlank ? text : [...text, textSpan(addressAfter(textOf(label), link.url), styles)];
}

/** What follows the text of a link that is not live. That is nothing, where the text is the address already. */
export function addressAfter(label: string, url: string): string {
  const address = cleanText(url).trim();
  return address === "" || address === label || address === `mailto:${label}` ? "" : ` (${address})`;
}
