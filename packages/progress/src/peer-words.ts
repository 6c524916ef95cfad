/** What tqdm, rich, cli-progress and node-progress call our settings, for the warning about a misspelt one. */
export const PEER_WORDS = {
  bar: {
    desc: "label",
    description: "label",
    file: "stream",
    bar_format: "format",
    barFormat: "format",
    startValue: "initial",
    curr: "initial",
    clearOnComplete: "leave",
    clear: "leave",
    transient: "leave",
  },
  group: { file: "stream", clearOnComplete: "leave", transient: "leave" },
  counter: {
    file: "stream",
    bar_format: "format",
    barFormat: "format",
    startValue: "initial",
    miniters: "printEveryN",
    mininterval: "printEveryTime",
    notTTYSchedule: "printEveryTime",
  },
};
