import { stripVTControlCharacters } from "node:util";
import { wordWrap } from "@fmt/text";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { mixedText, mixedTexts } from "../mixed-text.js";
import { type Race, race } from "../race.js";
import { below, times } from "../random.js";

const HARD = { hard: true };

type Peers = Race<{ readonly text: string; readonly width: number }>["peers"];

const FAST_PEER: Peers = { "fast-wrap-ansi": ({ text, width }) => fastWrapAnsi(text, width, HARD) };
/** On long text that is not ASCII, wrap-ansi is far behind, and the next turn is slowed by what it leaves behind. */
const BOTH_PEERS: Peers = { ...FAST_PEER, "wrap-ansi": ({ text, width }) => wrapAnsi(text, width, HARD) };

function visible(text: string): string {
  return stripVTControlCharacters(text).replace(/\s/g, "");
}

function wrapping(name: string, texts: readonly string[], peers: Peers = FAST_PEER): Race<unknown> {
  return race({
    name: `Wrapping ${name}`,
    goal: 4,
    inputs: texts.map((text) => ({ text, width: 30 + below(60) })),
    ours: ({ text, width }) => wordWrap(text, width),
    peers,
    // The peers do not break between CJK characters, so lines differ. Each must hold the text and the width.
    equivalent: (ours, theirs, _peer, { text, width }) =>
      [String(ours), String(theirs)].every(
        (wrapped) =>
          visible(wrapped) === visible(text) &&
          wrapped.split("\n").every((line) => stringWidth(line) <= width),
      ),
  });
}

const paragraphs = mixedTexts(48, () => 40 + below(120));
/** `mixedTexts` gives its four kinds in turn. */
const [ascii = [], coloured = [], japanese = [], accented = []] = times(4, (kind) =>
  paragraphs.filter((_, index) => index % 4 === kind),
);

export const races = [
  wrapping("mixed text", paragraphs, BOTH_PEERS),
  wrapping(
    "short lines",
    mixedTexts(200, () => 2 + below(12)),
  ),
  wrapping(
    "long paragraphs",
    mixedTexts(8, () => 1000 + below(1000)),
  ),
  wrapping(
    "all kinds in one text",
    times(24, () => mixedText(40 + below(120))),
  ),
  wrapping("plain ASCII", ascii, BOTH_PEERS),
  wrapping("coloured ASCII", coloured),
  wrapping("accents with emoji", accented),
  wrapping("Japanese", japanese),
  wrapping(
    "Japanese with no spaces",
    japanese.map((text) => text.replaceAll(" ", "")),
  ),
];
