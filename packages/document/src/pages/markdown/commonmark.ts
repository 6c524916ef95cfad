import { DEFINITION, readCommonMarkBlocks } from "./commonmark-blocks.js";
import type { Dialect } from "./dialect.js";
import { guardFence } from "./fences.js";

const FALSE_MARKERS = [
  /(?=>)/, // a quote
  /(?=(?:#{1,6}|[-+*])(?:[ \t]|$))/, // a heading or a bullet
  /\d{1,9}(?=[.)](?:[ \t]|$))/, // a numbered item
  /(?=(?:-[ \t]*){3}[- \t]*$|(?:\*[ \t]*){3}[* \t]*$|(?:_[ \t]*){3}[_ \t]*$)/, // a rule
];

export function commonMark(): Dialect {
  const markers = [...FALSE_MARKERS.map(({ source }) => source), `(?=${DEFINITION.source})`];
  return {
    readBlocks: readCommonMarkBlocks,
    falseMarker: new RegExp(`^[ \\t]*(?:${markers.join("|")})`),
    guardFence,
    linesInteract: true,
    markersNest: false,
    pairedMarks: [],
    hasLineBreaks: true,
    hasHtml: true,
    hasBareLinks: false,
  };
}
