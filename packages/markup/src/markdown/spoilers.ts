// Two rules that teach markdown-it `||spoilers||`. It pairs the marks itself, as it does those of emphasis.
import type { StateInline, Token } from "markdown-it/browser";

const MARK = "||";
const BAR = 0x7c;

/** A mark opens before anything but white space, and closes after it. So `a || b || c` is no spoiler. */
export function readSpoilerMarks(state: StateInline, isSilent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (isSilent || pos + MARK.length > posMax || !src.startsWith(MARK, pos)) return false;
  state.push("text", "", 0).content = MARK;
  state.pos += MARK.length;
  state.delimiters.push({
    marker: BAR,
    length: 0,
    token: state.tokens.length - 1,
    end: -1,
    open: state.pos < posMax && /\S/.test(src.charAt(state.pos)),
    close: /\S/.test(src.charAt(pos - 1)),
  });
  return true;
}

export function markSpoilers({ src, tokens, tokens_meta, delimiters }: StateInline): void {
  if (!src.includes(MARK)) return;
  // The label of each link has a list of its own.
  for (const list of [
    delimiters,
    ...tokens_meta.flatMap((meta) => (meta?.delimiters ? [meta.delimiters] : [])),
  ]) {
    for (const { marker, token, end } of list) {
      if (marker !== BAR || end < 0) continue;
      Object.assign(tokens[token] as Token, { type: "spoiler_open", nesting: 1, content: "" });
      Object.assign(tokens[list[end]?.token as number] as Token, {
        type: "spoiler_close",
        nesting: -1,
        content: "",
      });
    }
  }
}
