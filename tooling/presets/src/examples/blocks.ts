/** One fenced `js` or `ts` block of a page or a doc comment. */
export interface Block {
  readonly language: "js" | "ts";
  readonly code: string;
  /** The line of its opening fence, counted from 1. */
  readonly line: number;
  /** What it prints with `console.log`, where a `text` block comes directly after it. */
  readonly output?: string | undefined;
  /** The name in ` ```ts file=bot.ts `. Such a block is a whole program, left to a workspace that has its imports. */
  readonly file?: string | undefined;
}

const FENCED = /^(`{3,})(\w*)(?: file=(\S+))?[^\n]*\n(.*?)^\1$/gms;

/** Finds the examples in a Markdown page. Blocks in other languages are not examples. */
export function markdownBlocks(page: string): Block[] {
  const fences = [...page.matchAll(FENCED)];
  return fences.flatMap(({ 0: whole, 2: language, 3: file, 4: code = "", index }, place): Block[] => {
    if (language !== "js" && language !== "ts") return [];
    const next = fences[place + 1];
    const isOutput = next?.[2] === "text" && page.slice(index + whole.length, next.index).trim() === "";
    const line = page.slice(0, index).split("\n").length;
    return [{ language, code, line, output: isOutput ? next[4] : undefined, file }];
  });
}

/** Finds the examples in the doc comments of a source file. */
export function commentBlocks(source: string): Block[] {
  const commentText = source.split("\n").map((line) => /^\s*\* ?(.*)/.exec(line)?.[1] ?? "");
  return markdownBlocks(commentText.join("\n"));
}
