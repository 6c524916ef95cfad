export { stripAnsi } from "./ansi/escapes.js";
export { cleanHtml } from "./clean/clean-html.js";
export { cleanNumber } from "./clean/clean-number.js";
export { astrx, embrace, halfquote, type MixedOptions, mixed } from "./enclose.js";
export { dedent, indent } from "./layout/indent.js";
export { type TruncateOptions, truncate } from "./layout/truncate.js";
export { type WordWrapOptions, wordWrap } from "./layout/word-wrap.js";
export {
  type CodeblockFlavor,
  type CodeblockOptions,
  codeblock,
  markdown,
  quote,
  Style,
} from "./markup/code.js";
export { escapeMarkdown } from "./markup/escape-markdown.js";
export {
  bold,
  boldit,
  bolditu,
  boldu,
  escapeHtml,
  itshape,
  itshapeu,
  type RawMarkup,
  raw,
  underlined,
} from "./markup/html.js";
export { endlIf, insertIf, multichar, newline, spaces, spacesIf } from "./repeat.js";
export { source } from "./source.js";
export { Word } from "./words/word.js";
