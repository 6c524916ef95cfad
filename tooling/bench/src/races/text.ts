import { stripVTControlCharacters } from "node:util";
import { wordWrap } from "@fmt/text";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { mixedText, mixedTexts } from "../mixed-text.js";
import { type Race, race } from "../race.js";
import { below, times } from "../random.js";

const HARD = { hard: true };
const KINDS = ["plain ASCII", "coloured ASCII", "Japanese", "accents with emoji"];

function visible(text: string): string {
  return stripVTControlCharacters(text).replace(/\s/g, "");
}

function wrapping(name: string, texts: readonly string[]): Race<unknown> {
  return race({
    name: `Wrapping ${name}`,
    goal: 4,
    inputs: texts.map((text) => ({ text, width: 30 + below(60) })),
    ours: ({ text, width }) => wordWrap(text, width),
    peers: {
      "fast-wrap-ansi": ({ text, width }) => fastWrapAnsi(text, width, HARD),
      "wrap-ansi": ({ text, width }) => wrapAnsi(text, width, HARD),
    },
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
const ofKind = (kind: string) => paragraphs.filter((_, index) => KINDS[index % KINDS.length] === kind);

export const races = [
  wrapping("mixed text", paragraphs),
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
  ...KINDS.map((kind) => wrapping(kind, ofKind(kind))),
  wrapping(
    "Japanese with no spaces",
    ofKind("Japanese").map((text) => text.replaceAll(" ", "")),
  ),
];
