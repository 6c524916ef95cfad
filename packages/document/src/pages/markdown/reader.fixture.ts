import { Parser } from "commonmark";
import fc from "fast-check";

const STYLES = { emph: "em", strong: "strong", block_quote: "quote", heading: "heading", code: "code" };

/** Each character that CommonMark shows, but for blanks, with how it looks. */
export function shown(markdown) {
  const characters = [];
  (function visit(node, around) {
    const own =
      node.destination ??
      STYLES[node.type] ??
      (node.type === "code_block" ? `pre ${node.info?.split(" ")[0]}` : []);
    const look = [...new Set(around.concat(own))].sort();
    const text = node.type === "thematic_break" ? "―" : (node.literal ?? "");
    for (const character of text.replace(/[\s\u200b]/g, "")) characters.push([character, ...look].join(" "));
    for (let child = node.firstChild; child; child = child.next) visit(child, look);
  })(new Parser().parse(markdown), []);
  return characters;
}

const WORDS = [
  ...["a", "word", "and", "longer", "日本", "👩‍💻", "snake_case_name", "2*3", "1.5", "#tag", "x".repeat(70)],
  ...[">", "#", "##", "-", "+", "*", "1.", "2)", "---", "===", "___", "[x]:", "~~~", "a\\b"],
  ...[
    "\\*",
    "\\\\",
    "\\[",
    "&amp;",
    "&#x1F600;",
    "<@123456>",
    "<:name:1>",
    "<https://a.io>",
    "https://a.io/b",
    "[r]",
    "[s][R]",
  ],
];
const joined = (parts, maxLength, by) =>
  fc.array(parts, { minLength: 1, maxLength }).map((list) => list.join(by));
const words = joined(fc.constantFrom(...WORDS), 12, " ").map((text) => `b ${text} c`);
const around = (inner, ...pairs) =>
  fc.tuple(fc.constantFrom(...pairs), inner).map(([[open, close], text]) => open + text + close);
const styled = around(words, ["", ""], ["", ""], ["`", "`"], ["``", " `x``"], ["_", "_"], ["[", "](/u)"]);
const phrases = around(joined(styled, 2, " "), ["", ""], ["", ""], ["**d ", " e**"]);
const paragraph = joined(phrases, 3, "\n");

/** `text` in a container that starts with `first`, and goes on with `margin`. */
const inside = ([first, margin], text) => first + text.replaceAll("\n", `\n${margin}`);
const leaf = fc.oneof(
  paragraph,
  paragraph,
  words.map((text) => `## ${text}`),
  words.map((text) => `${text}\n===`),
  joined(words, 2, "\n").map((text) => `\`\`\`js\n${text}\n\`\`\``),
  words.map((text) => `f\n\n    ${text}`),
  words.map((text) => `f\n    ${text}\\\n2. g`),
);
const container = fc.constantFrom(["> ", "> "], ["- ", "  "], ["1. ", "   "], ["10. ", "    "]);
const nested = (inner) =>
  fc.oneof(
    inner,
    fc.tuple(container, joined(inner, 2, "\n\n")).map((parts) => inside(...parts)),
  );

/** Documents with each kind of block and span, nested, and full of words that look like markers. */
export const documents = joined(nested(nested(leaf)), 3, "\n\n").map((text) => `[r]\n\n${text}\n\n[r]: /r`);
