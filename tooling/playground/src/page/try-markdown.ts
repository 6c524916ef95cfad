import { fromMarkdown } from "@fmt/markup";

/** A chat service has a limit of its own. The others have none, so the page gives them this one. */
const USUAL_LIMIT = 2000;

const DIALECTS = [
  { name: "discord", title: "Discord", usualLimit: undefined },
  { name: "telegram", title: "Telegram, HTML", usualLimit: undefined },
  { name: "telegram-markdown", title: "Telegram, MarkdownV2", usualLimit: undefined },
  { name: "slack", title: "Slack", usualLimit: undefined },
  { name: "html", title: "HTML", usualLimit: USUAL_LIMIT },
  { name: "commonmark", title: "CommonMark", usualLimit: USUAL_LIMIT },
  { name: "plain", title: "Plain text", usualLimit: USUAL_LIMIT },
  { name: "terminal", title: "Terminal", usualLimit: USUAL_LIMIT },
] as const;

const TERMINAL = { colors: true, width: 80 };

export interface Rendering {
  readonly title: string;
  source?: string;
  pages?: readonly string[];
  /** Why the pages, or the source too, are missing. */
  error?: string;
}

/** Writes Markdown in every dialect, whole and in pages. `limit` is as it was typed. */
export function tryMarkdown(markdown: string, limit: string): Rendering[] {
  return DIALECTS.map(({ name, title, usualLimit }) => {
    const rendering: Rendering = { title };
    try {
      const message = fromMarkdown(markdown);
      const options = name === "terminal" ? TERMINAL : {};
      rendering.source = message.render(name, options);
      rendering.pages = message.pages(name, { ...options, limit: readLimit(limit) ?? usualLimit });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      rendering.error = error.message;
    }
    return rendering;
  });
}

function readLimit(text: string): number | undefined {
  if (!/^\s*\d*\s*$/.test(text))
    throw new RangeError("Expected the characters on a page to be a whole number");
  return text.trim() === "" ? undefined : Number(text);
}
