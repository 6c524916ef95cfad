import { stripVTControlCharacters } from "node:util";
import { wordWrap } from "@fmt/text";
import { wrapAnsi as fastWrapAnsi } from "fast-wrap-ansi";
import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";
import { mixedTexts } from "../mixed-text.js";
import { race } from "../race.js";
import { below } from "../random.js";

const HARD = { hard: true };

function visible(text: string): string {
  return stripVTControlCharacters(text).replace(/\s/g, "");
}

export const races = [
  race({
    name: "Wrapping mixed text",
    goal: 4,
    inputs: mixedTexts(48, () => 40 + below(120)).map((text) => ({ text, width: 30 + below(60) })),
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
  }),
];
