import { displayWidth } from "@fmt/core";
import fastStringWidth from "fast-string-width";
import stringWidth from "string-width";
import { mixedTexts } from "../mixed-text.js";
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
  race({
    name: "Width of an ASCII line",
    inputs: times(200, () => times(1 + below(12), () => below(1e9).toString(36)).join(" ")),
    ...contenders,
  }),
];
