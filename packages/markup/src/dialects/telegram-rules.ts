// What Telegram's two dialects share: the service behind them.
import { displayWidth } from "@fmt/core";
import { asText, type MarkupSpan } from "../model/span.js";
import { hasStyle } from "../model/style.js";

export const TELEGRAM_LIMIT = 4096;
const MAX_ENTITIES = 100;
const MAX_SOURCE = 9000;
const TAB_SIZE = 4;

/** Telegram drops any other address in silence, or makes a wrong one of it. A web host needs a dot. */
const WEB_ADDRESS =
  /^https?:\/\/(?:[\w.~%:!$&'()*+,;=-]*@)?(?:(?=[^:/?#]*\.)[\w.\-\x80-\uffff]{2,255}|\[[\da-f:.]+\])(?::(\d{1,5}))?(?:[/?#]|$)/i;
const APP_ADDRESS = /^tg:(?:\/\/)?[\w-]+(?:[/?#]|$)/i;
const MAX_PORT = 65_535;

export function telegramCanLink(url: string): boolean {
  const web = WEB_ADDRESS.exec(url);
  if (!web) return APP_ADDRESS.test(url);
  const port = Number(web[1] ?? 80);
  return port > 0 && port <= MAX_PORT && (!url.includes("[") || canParse(url));
}

function canParse(url: string): boolean {
  return (globalThis as unknown as { URL: { canParse(url: string): boolean } }).URL.canParse(url);
}

/** Code cancels every style over it. That would show a spoiler, and lose a link. */
export function adaptForTelegram(span: MarkupSpan): MarkupSpan {
  const isCovered =
    span.type === "code" && (hasStyle(span.styles, "spoiler") || hasStyle(span.styles, "link"));
  return isCovered ? asText(span) : span;
}

/** Telegram deletes a combining ring and Unicode's line separators, and makes one space of a tab. */
export function keepCharacters(text: string): string {
  if (!/[\u030a\t\u2028\u2029]/.test(text)) return text;
  return text
    .replace(/.\u030a/gu, (letter) => letter.normalize())
    .split(/[\n\u2028\u2029]/)
    .map(expandTabs)
    .join("\n");
}

/** Each stretch starts at a tab stop, so its own width tells how far the next stop is. */
function expandTabs(line: string): string {
  const stretches = line.split("\t");
  const last = stretches.pop();
  return (
    stretches.map((part) => part + " ".repeat(TAB_SIZE - (displayWidth(part) % TAB_SIZE))).join("") + last
  );
}

/** Counts a page as Telegram does, from the marks that a dialect finds in it. */
export class Tally {
  readonly #source: number;
  #hidden = 0;
  #entities = 0;
  #openStyles = 0;

  constructor(page: string) {
    this.#source = page.length;
  }

  /** Source that does not show. */
  hide(length: number): void {
    this.#hidden += length;
  }

  openStyle(): void {
    this.addEntity();
    this.#openStyles++;
  }

  closeStyle(): void {
    this.#openStyles--;
  }

  /** A style, code or a quote. Telegram cuts each style around it in two, and each part is an entity. */
  addEntity(): void {
    this.#entities += 1 + this.#openStyles;
  }

  /** Each style is cut in three: before the link, in it, and after it. */
  addLink(): void {
    this.#entities += 1 + 2 * this.#openStyles;
  }

  fullness(limit: number): number {
    return Math.max(
      (this.#source - this.#hidden) / limit,
      this.#entities / MAX_ENTITIES,
      this.#source / MAX_SOURCE,
    );
  }
}
