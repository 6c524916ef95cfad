import type { Dialect } from "../model/dialect.js";
import { escapeAngles, tag } from "./marks.js";
import {
  adaptForTelegram,
  keepCharacters,
  Tally,
  TELEGRAM_LIMIT,
  telegramCanLink,
} from "./telegram-rules.js";

/** A fence with its language is one entity, and so one match. */
const TOKENS = /<pre><code[^<>]*>|<(\/?)([\w-]+)[^<>]*>|&(?:lt|gt|amp|quot);/g;
const STYLE_TAGS = ["b", "i", "u", "s", "tg-spoiler", "strong", "em", "ins", "del", "strike", "span"];

/** The Bot API's HTML, for `parse_mode: "HTML"`. */
export const TELEGRAM: Dialect = {
  name: "telegram",
  limit: TELEGRAM_LIMIT,
  fullness,
  text: escapeText,
  code: (text) => `<code>${escapeText(text)}</code>`,
  bold: /* @__PURE__ */ tag("b"),
  italic: /* @__PURE__ */ tag("i"),
  underline: /* @__PURE__ */ tag("u"),
  strike: /* @__PURE__ */ tag("s"),
  spoiler: /* @__PURE__ */ tag("tg-spoiler"),
  link: ({ url }) => tag("a", ` href="${escapeAngles(url).replaceAll('"', "&quot;")}"`),
  canLink: telegramCanLink,
  adapt: adaptForTelegram,
  codeblock: (text, language) =>
    language
      ? `<pre><code class="language-${language}">${escapeText(text)}</code></pre>`
      : `<pre>${escapeText(text)}</pre>`,
  quote: (source) => `<blockquote>${source}</blockquote>`,
};

function escapeText(text: string): string {
  return escapeAngles(keepCharacters(text));
}

function fullness(page: string, limit: number): number {
  const tally = new Tally(page);
  for (const [token, slash, name = "pre"] of page.matchAll(TOKENS)) {
    const isReference = token.startsWith("&");
    tally.hide(isReference ? token.length - 1 : token.length);
    if (isReference) continue;
    if (slash) {
      if (STYLE_TAGS.includes(name)) tally.closeStyle();
    } else if (STYLE_TAGS.includes(name)) tally.openStyle();
    else if (name === "a") tally.addLink();
    else tally.addEntity();
  }
  return tally.fullness(limit);
}
