import xterm from "@xterm/headless";
import fc from "fast-check";

export const link = (address) => `\x1b]8;;${address}\x1b\\`;

const CLUSTERS = [..."abc-.    日本語。「」한", "word", "e\u0301", "กำ", "👩‍💻", "🇸🇪", "1️⃣"];
const COLOURS = [
  ..."0 1 2 3 4 7 9 22 23 24 27 31 39 42 49 94 1;0;32 4:3 4:0".split(" "),
  "",
  "38;5;0",
  "48;2;0;1;22",
];
const STYLES = [
  ...COLOURS.map((code) => `\x1b[${code}m`),
  link("https://a.test/"),
  link("https://b.test/"),
  link(""),
];

const textOf = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 60, size: "max" });

export const styledLine = textOf([...CLUSTERS, ...STYLES]);
export const styledText = textOf([...CLUSTERS, ...CLUSTERS, ...STYLES, "\t", "\n", "\r\n"]);

const terminal = new xterm.Terminal({ cols: 1000, rows: 1, allowProposedApi: true });
const LOOKS =
  "getFgColorMode getFgColor getBgColorMode getBgColor isBold isDim isItalic isUnderline isInverse isStrikethrough";
let address = "";

// The emulator's public interface does not tell a cell's link, so the text goes in run by run.
terminal.parser.registerOscHandler(8, (data) => {
  address = data.slice(data.indexOf(";") + 1);
  return true;
});

/** Each character that a fresh terminal shows for `text`, spaces left out, with its colours and its link. */
export async function paint(text) {
  const painted = [];
  address = "";
  terminal.reset();
  for (const run of text.replace(/\s/g, "").split(/(?=\p{Cc}\]8;)/u)) {
    const start = terminal.buffer.active.cursorX;
    await new Promise((resolve) => terminal.write(run, resolve));
    for (let x = start; x < terminal.buffer.active.cursorX; x++) {
      const cell = terminal.buffer.active.getLine(0).getCell(x);
      const look = `${LOOKS.split(" ").map((name) => cell[name]())} ${address}`;
      for (const character of cell.getChars()) painted.push(`${character} ${look}`);
    }
  }
  return painted;
}

/** Whether what follows `text` on a terminal looks as it would have without it. */
export async function leavesNothingOpen(text) {
  return (await paint(`${text}|`)).at(-1) === (await paint("|"))[0];
}
