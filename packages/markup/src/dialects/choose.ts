import { checkChoice, expected } from "@fmt/core/kit";
import type { Dialect } from "../model/dialect.js";
import { checkedDialect } from "./check-dialect.js";
import { COMMONMARK } from "./commonmark.js";
import { DISCORD } from "./discord.js";
import { HTML } from "./html.js";
import { PLAIN } from "./plain.js";
import { SLACK } from "./slack.js";
import { TELEGRAM } from "./telegram.js";
import { TELEGRAM_MARKDOWN } from "./telegram-markdown.js";
import { type TerminalOptions, terminal } from "./terminal.js";

/** The built-in dialects. */
export type DialectName =
  "discord" | "telegram" | "telegram-markdown" | "slack" | "html" | "commonmark" | "plain" | "terminal";

const DIALECTS: Readonly<Record<DialectName, Dialect | ((options: TerminalOptions) => Dialect)>> = {
  discord: DISCORD,
  telegram: TELEGRAM,
  "telegram-markdown": TELEGRAM_MARKDOWN,
  slack: SLACK,
  html: HTML,
  commonmark: COMMONMARK,
  plain: PLAIN,
  terminal,
};

export function dialectNames(): string[] {
  return Object.keys(DIALECTS);
}

export function chooseDialect(dialect: DialectName | Dialect, options: TerminalOptions): Dialect {
  if (typeof dialect === "string") {
    checkChoice(dialect, "dialect", dialectNames());
    const found = DIALECTS[dialect];
    return typeof found === "function" ? found(options) : found;
  }
  if (typeof dialect !== "object" || dialect === null) {
    throw new TypeError(expected("dialect", 'a name such as "discord", or a Dialect', dialect));
  }
  return checkedDialect(dialect);
}
