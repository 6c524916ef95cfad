import { createRequire } from "node:module";
import { Reading } from "./reading.js";

const MODES = {
  telegram: { _: "textParseModeHTML" },
  "telegram-markdown": { _: "textParseModeMarkdown", version: 2 },
};
const MARKS = {
  Bold: "bold",
  Italic: "italic",
  Underline: "underline",
  Strikethrough: "strike",
  Spoiler: "spoiler",
  Code: "code",
  Pre: "fence",
  PreCode: "fence",
  BlockQuote: "quote",
  TextUrl: "link",
};

/** Whether `npm run check:telegram` has installed TDLib for this run. */
export const HAS_TDLIB = process.env.npm_lifecycle_event === "judge:telegram";

let tdl: ReturnType<NodeJS.Require>;

/** TDLib's answer for a message. No client is created, so nothing connects. */
export function askTdlib(source, dialect) {
  if (!tdl) {
    const require = createRequire(new URL("../../tdlib/package.json", import.meta.url));
    tdl = require("tdl");
    tdl.configure({ tdjson: require("prebuilt-tdlib").getTdjson(), verbosityLevel: 0 });
  }
  const parsed = tdl.execute({ _: "parseTextEntities", text: source, parse_mode: MODES[dialect] });
  if (parsed._ === "error") return { error: parsed.message };
  const entities = parsed.entities.map(({ offset, length, type }) => ({
    type: type._.replace("textEntityType", ""),
    offset,
    length,
    url: type.url,
  }));
  // Telegram cuts styles at links and code before it counts them. This call does too, but also reads marks in the text.
  const plain = { ...parsed, text: parsed.text.replace(/[*_~`|[\]]/g, "x") };
  const count = tdl.execute({ _: "parseMarkdown", text: plain }).entities?.length ?? 0;
  return { text: parsed.text, entities, count: Math.max(count, entities.length) };
}

export function readTelegram({ error, text = "", entities = [], count }) {
  const reading = Object.assign(new Reading(), { size: text.length, entities: count });
  if (error) reading.hazards.push(error);
  if (/[\t\r\u2028\u2029]/.test(text)) reading.hazards.push("a character that Telegram changes");
  const marks = Array.from({ length: text.length }, () => []);
  for (const { type, offset, length, url } of entities) {
    if (!(type in MARKS)) reading.hazards.push(type);
    if (url) reading.addresses.push(url);
    for (let at = offset; at < offset + length; at++) marks[at].push(MARKS[type]);
  }
  for (const [at, here] of marks.entries()) {
    const isCode = here.includes("code") || here.includes("fence");
    if (isCode && (here.includes("spoiler") || here.includes("link")))
      reading.hazards.push("code that cancels a spoiler or link");
    if (new Set(here).size < here.length) reading.hazards.push("a mark inside itself");
    reading.add(text[at], here);
  }
  return reading;
}
