// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for
import { Reading } from "./reading.js";

const SEQUENCE = /(\x1b\[[\d;]+m|\x1b\]8;;[!-~]*\x1b\\|\n)/;
const OPENS = { 1: "bold", 3: "italic", 4: "underline", 9: "strike" };
const CLOSES = { 22: "bold", 23: "italic", 24: "underline", 29: "strike", 39: "color" };

/** Follows styles and links. Any other control is a hazard, and so is a style that is open at a line's end. */
export function readTerminal(source) {
  const reading = new Reading();
  const open = new Set();
  for (const [index, part] of `${source}\n`.split(SEQUENCE).entries()) {
    if (index % 2 === 0) {
      reading.hazards.push(...(part.match(/(?!\t)\p{Cc}/gu) ?? []));
      reading.add(part, [...open]);
    } else if (part === "\n") {
      reading.hazards.push(...open);
      reading.add(part);
    } else if (part[1] === "]") {
      const address = part.slice("\x1b]8;;".length, -2);
      if (address) reading.addresses.push(address);
      open[address ? "add" : "delete"]("link");
    } else {
      const code = Number.parseInt(part.slice(2), 10);
      if (code in CLOSES) open.delete(CLOSES[code]);
      else open.add(OPENS[code] ?? "color");
    }
  }
  return reading;
}
