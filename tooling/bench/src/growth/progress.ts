import { PrintCounter, ProgressBar, ProgressGroup, track } from "@fmt/progress";
import type { GrowthCase } from "../growth-case.js";
import { times } from "../random.js";

const terminal = () => ({ isTTY: true, columns: 100, rows: 10, write(_text: string) {} });

const SHAPES = {
  "plain text": "word ",
  "line ends": "a\n",
  "combining marks": "\u0301",
  colours: "\x1b[31ma",
  "unclosed escapes": "\x1b]8;;",
};

export const cases: GrowthCase[] = [
  ...Object.entries(SHAPES).map(([shape, piece]) => ({
    name: `ProgressBar, a label and a log of ${shape}`,
    size: 10_000,
    prepare(size: number) {
      const text = piece.repeat(size);
      return () => {
        const bar = new ProgressBar({ label: text, total: 10, stream: terminal() });
        bar.log(text);
        bar.close();
      };
    },
  })),
  ...Object.entries(SHAPES).map(([shape, piece]) => ({
    name: `ProgressBar, other output of ${shape}, whole and in pieces`,
    size: 2000,
    prepare: (size: number) => () => {
      const stream = terminal();
      const bar = new ProgressBar({ total: 10, stream });
      stream.write(piece.repeat(size));
      for (let index = 0; index < size; index++) stream.write(piece);
      bar.close();
    },
  })),
  {
    name: "ProgressGroup, bars open at once",
    size: 200,
    prepare: (size) => () => {
      const group = new ProgressGroup({ stream: terminal() });
      for (const bar of times(size, (index) => group.add({ label: `job ${index}`, total: 10 }))) bar.inc();
      group.close();
    },
  },
  {
    name: "PrintCounter, named counters",
    size: 5000,
    prepare: (size) => () => {
      const counter = new PrintCounter({ printEveryN: null, stream: terminal() });
      for (let index = 0; index < size; index++) counter.inc(1, { [`kind${index}`]: 1 });
      counter.close();
    },
  },
  {
    name: "track, items",
    size: 100_000,
    prepare(size) {
      const items = times(size, (index) => index);
      return () => {
        for (const _ of track(items, { stream: terminal() }));
      };
    },
  },
];
