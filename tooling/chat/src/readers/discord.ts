import { parse } from "discord-markdown-parser";
import { Reading } from "./reading.js";

const MARKS = {
  strong: "bold",
  em: "italic",
  underline: "underline",
  strikethrough: "strike",
  spoiler: "spoiler",
  blockQuote: "quote",
  heading: "heading",
};
/** The server finds mentions by itself, and may not care about escapes or code. */
const PINGS = /@everyone|@here|<@[!&]?\d+>/g;

export function readDiscord(source) {
  const reading = new Reading();
  reading.hazards.push(...(source.match(PINGS) ?? []));

  function visit(node, marks) {
    const visitAll = (more) => node.content.forEach((child) => void visit(child, [...marks, ...more]));
    if (node.type === "text") reading.add(node.content, marks);
    else if (node.type === "br") reading.add("\n", marks);
    else if (node.type === "twemoji") reading.add(node.name, marks);
    else if (node.type === "inlineCode") reading.add(node.content, [...marks, "code"]);
    else if (node.type === "codeBlock")
      reading.add(node.content, [...marks, "fence", `language:${node.lang}`]);
    else if (node.type === "url" || node.type === "autolink") reading.add(node.target, marks);
    else if (node.type === "link") {
      reading.addresses.push(node.target);
      // The parser is kinder than Discord, which has no escapes in a label.
      if (source.includes("\\") && JSON.stringify(node.content).includes("\\\\"))
        reading.hazards.push("a backslash in a label");
      visitAll(["link"]);
    } else if (node.type in MARKS) visitAll([MARKS[node.type]]);
    else reading.hazards.push(node.type);
    if (node.type === "heading") reading.add("\n");
  }

  for (const node of parse(source, "extended")) visit(node, []);
  return reading;
}
