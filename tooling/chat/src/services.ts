import { readDiscord } from "./readers/discord.js";
import { readCommonMark, readGfm, readHtml } from "./readers/html.js";
import { Reading } from "./readers/reading.js";
import { readSlack } from "./readers/slack.js";
import { askTdlib, HAS_TDLIB, readTelegram } from "./readers/telegram.js";
import { readTerminal } from "./readers/terminal.js";

const STYLES = ["bold", "italic", "underline", "strike", "spoiler"];
const SPOILER_LABEL = /\[spoiler: ?|\]/g;
const LIST_MARKS = "•☐☑0123456789.";

/**
 * Each dialect and its judge.
 * - `marks`: those that the judge must find just where they were asked for.
 * - `lacks`: those that the dialect may drop from text with some marks.
 * - `added`: what it may write beside inline text. `furniture`: the characters that it may add to blocks.
 * - `room`: a limit under which a page may have no room for all the marks of one character.
 */
const OFFLINE = [
  {
    name: "discord",
    read: readDiscord,
    marks: [...STYLES, "code"],
    lacks: (marks) => (marks.includes("code") ? ["italic"] : []),
    furniture: `${LIST_MARKS}-—`,
  },
  {
    name: "slack",
    read: readSlack,
    marks: [],
    added: /\[spoiler: ?|[\]*_~`]/g,
    furniture: `${LIST_MARKS}-—`,
  },
  { name: "html", read: readHtml, room: 250, marks: [...STYLES, "code"], furniture: "☐☑" },
  {
    name: "commonmark",
    judge: "GFM",
    read: readGfm,
    marks: ["bold", "italic", "strike", "code"],
    lacks: codeInLinks,
    added: /\|/g,
    furniture: "",
  },
  {
    name: "commonmark",
    judge: "the reference",
    read: readCommonMark,
    readsTables: false,
    marks: ["bold", "italic", "code"],
    lacks: codeInLinks,
    added: /[|~]/g,
    furniture: "-:[]x",
  },
  { name: "plain", read: readPlain, marks: [], added: SPOILER_LABEL, furniture: `${LIST_MARKS}->` },
  {
    name: "terminal",
    options: { colors: true },
    read: readTerminal,
    room: 120,
    marks: ["bold", "italic", "underline", "strike"],
    added: SPOILER_LABEL,
    furniture: `${LIST_MARKS}-│─`,
  },
];

export const TELEGRAMS = ["telegram", "telegram-markdown"].map((name) => ({
  name,
  read: (source) => readTelegram(askTdlib(source, name)),
  marks: [...STYLES, "code"],
  lacks: (marks) => (marks.includes("spoiler") || marks.includes("link") ? ["code"] : []),
  furniture: `${LIST_MARKS}-—`,
}));

export const SERVICES = (HAS_TDLIB ? TELEGRAMS : OFFLINE).map((service) => ({
  readsTables: true,
  // A judge that finds no code cannot tell a quote or a fence from text either.
  readsBlocks: service.marks.includes("code"),
  ...service,
  title: service.judge ? `${service.name}, read by ${service.judge}` : service.name,
}));

/** How many cases each property tries. Set RUNS for more, and SEED for others. */
export const RUNS = { numRuns: Number(process.env.RUNS ?? (HAS_TDLIB ? 3000 : 60)) };

function codeInLinks(marks) {
  return marks.includes("link") ? ["code"] : [];
}

function readPlain(source) {
  const reading = new Reading();
  reading.add(source);
  return reading;
}

/** Whether there is time to read every README, and not only a few. */
export const IS_THOROUGH = HAS_TDLIB || process.env.RUNS !== undefined;
