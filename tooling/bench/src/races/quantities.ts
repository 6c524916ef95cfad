import { formatBytes, siPrefix } from "@fmt/core";
import { format as d3Format } from "d3-format";
import { partial as filesize } from "filesize";
import prettyBytes from "pretty-bytes";
import { race } from "../race.js";
import { random, times } from "../random.js";

function quantity(text: unknown): number {
  const [, figure, prefix = ""] = /^([\d.]+) ?([kMGTP]?)/.exec(String(text)) ?? [];
  return Number(figure) * 1000 ** ["", ..."kMGTP"].indexOf(prefix);
}

const sizes = {
  // Every length up to 13 digits is as likely as any other.
  inputs: times(20_000, () => Math.floor(10 ** (random() * 13))),
  peers: {
    "d3-format": d3Format(".3s"),
    "pretty-bytes": (value: number) => prettyBytes(value),
    filesize: filesize({ round: 1 }),
  },
  // Each keeps two digits or more, in its own way.
  equivalent: (ours: unknown, theirs: unknown) => Math.abs(quantity(ours) / quantity(theirs) - 1) < 0.1,
};

export const races = [
  race({ name: "Sizes, `siPrefix`", goal: 6, ours: (value) => siPrefix(value), ...sizes }),
  race({ name: "Sizes, `formatBytes`", goal: 4, ours: (value) => formatBytes(value), ...sizes }),
];
