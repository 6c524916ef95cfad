export const ZERO_WIDTH_SPACE = "\u200b";

const VISIBLE = /[^\s\u200b-\u200d\u2060]/;
const BLANK_NAMES = /^&(?:nbsp|ensp|emsp|thinsp|hairsp|zwnj|zwj|Tab|NewLine|ZeroWidthSpace);$/;
const LAST_CODE_UNIT = 0xffff;

/** Whether there is more in `text` than white space and characters of no width, such as U+200B. */
export function isVisible(text: string): boolean {
  return VISIBLE.test(text);
}

/** Whether a character reference stands for something that does not show, as `&nbsp;` and `&#32;` do. */
export function isBlankReference(reference: string): boolean {
  if (!reference.startsWith("&#")) return BLANK_NAMES.test(reference);
  const code = Number(reference.replace("&#", "0").replace(";", ""));
  return code <= LAST_CODE_UNIT && !isVisible(String.fromCharCode(code));
}

export function isLineEnd(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}
