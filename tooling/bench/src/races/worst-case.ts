// Templates that no cache can help with. These run last, since the peers keep every template and so swell the heap.
import { format } from "@fmt/core";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import { format as stdFormat } from "std-format";
import { type Race, race } from "../race.js";
import { random, times } from "../random.js";

const BRACES = ": {:<12} {:6d} {:12.2f}";
const PERCENTS = ": %-12s %6d %12.2f";

/** The report row, where `template` gives each call's template from the row's own and the input's index. */
function rowRace(
  name: string,
  { goal, count }: { goal: number; count: number },
  template: (row: string, index: number) => string,
): Race<unknown> {
  return race({
    name,
    goal,
    inputs: times(count, (index) => ({ index, amount: random() * 1e5 })),
    ours: ({ index, amount }) => format(template(BRACES, index), "widget", index, amount),
    peers: {
      printj: ({ index, amount }) => printj.sprintf(template(PERCENTS, index), "widget", index, amount),
      "fast-printf": ({ index, amount }) => fastPrintf(template(PERCENTS, index), "widget", index, amount),
      "sprintf-js": ({ index, amount }) =>
        sprintfJs.sprintf(template(PERCENTS, index), "widget", index, amount),
      "std-format": ({ index, amount }) => stdFormat(template(BRACES, index), "widget", index, amount),
    },
    equivalent: (ours, theirs) => String(ours).split(":")[1] === String(theirs).split(":")[1],
  });
}

const CYCLE = 5000;
const [braces, percents] = [BRACES, PERCENTS].map((row) => times(CYCLE, (index) => index + row));
let serial = 0;

export const races = [
  rowRace("The first call of a template", { goal: 1, count: 1000 }, (row) => serial++ + row),
  rowRace(
    "A cycle of 5,000 templates",
    { goal: 1.5, count: CYCLE },
    (row, index) => (row === BRACES ? braces : percents)?.[index] as string,
  ),
];
