import { NodeType, parse } from "slack-message-parser";
import { Reading } from "./reading.js";

const REFERENCES = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };
const TOKENS = [NodeType.ChannelLink, NodeType.UserLink, NodeType.Command];

/** No parser of Slack's is public, and this one is good only for tokens. So the marks stay in the text. */
export function readSlack(source) {
  const reading = new Reading();
  const visit = (node) => {
    if (TOKENS.includes(node.type)) reading.hazards.push(node.source);
    for (const child of node.children ?? []) visit(child);
  };
  visit(parse(source));
  reading.hazards.push(...(source.match(/@(?:here|channel|everyone)|&(?!amp;|lt;|gt;)/g) ?? []));

  const decode = (text) => text.replace(/&\w+;/g, (reference) => REFERENCES[reference]);
  const parts = source.replace(/^>/gm, "").split(/<([^<>|]+)\|([^<>]*)>/);
  for (const [index, part] of parts.entries()) {
    if (/[<>]/.test(part)) reading.hazards.push(part);
    if (index % 3 === 1) reading.addresses.push(decode(part));
    else reading.add(decode(part), index % 3 ? ["link"] : []);
  }
  return reading;
}
