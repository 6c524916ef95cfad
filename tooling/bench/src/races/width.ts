import { displayWidth } from "@fmt/core";
import fastStringWidth from "fast-string-width";
import stringWidth from "string-width";
import { mixedText, mixedTexts } from "../mixed-text.js";
import { race } from "../race.js";
import { below, times } from "../random.js";

const contenders = {
  ours: (text: string) => displayWidth(text),
  peers: {
    "fast-string-width": (text: string) => fastStringWidth(text),
    "string-width": (text: string) => stringWidth(text),
  },
};

export const races = [
  race({
    name: "Width of mixed text",
    goal: 2,
    inputs: mixedTexts(200, () => 2 + below(20)),
    ...contenders,
  }),
  race({ name: "Width of short cells", goal: 2, inputs: mixedTexts(200, () => 1 + below(3)), ...contenders }),
  race({
    name: "Width of all kinds in one text",
    goal: 2,
    inputs: times(50, () => mixedText(10 + below(100))),
    ...contenders,
  }),
  race({
    name: "Width of an ASCII line",
    inputs: times(200, () => times(1 + below(12), () => below(1e9).toString(36)).join(" ")),
    ...contenders,
  }),
];
