/** One fenced `js` or `ts` block of a page or a doc comment. */
export interface Block {
  readonly language: "js" | "ts";
  readonly code: string;
  /** The line of its opening fence, counted from 1. */
  readonly line: number;
}

const FENCED = /^(`{3,})(\w*)[^\n]*\n(.*?)^\1$/gms;

/** Finds the examples in a Markdown page. Blocks in other languages are not examples. */
export function markdownBlocks(page: string): Block[] {
  return [...page.matchAll(FENCED)].flatMap(({ 2: language, 3: code = "", index }): Block[] =>
    language === "js" || language === "ts"
      ? [{ language, code, line: page.slice(0, index).split("\n").length }]
      : [],
  );
}

/** Finds the examples in the doc comments of a source file. */
export function commentBlocks(source: string): Block[] {
  const commentText = source.split("\n").map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? "");
  return markdownBlocks(commentText.join("\n"));
}
