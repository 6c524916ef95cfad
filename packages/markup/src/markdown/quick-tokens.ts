import type { MarkdownIt, StateInline, Token } from "markdown-it/browser";

type Delimiters = StateInline["delimiters"];
type Nesting = Token["nesting"];

/**
 * Has a parser make its tokens as plain objects. Its own constructor defines each field through a helper, which
 * takes a third of the time of parsing. Each method gives what the one that it replaces does: a test holds them equal.
 */
export function useQuickTokens({ block, inline }: MarkdownIt): void {
  block.State = class extends block.State {
    override push(type: string, tag: string, nesting: Nesting): Token {
      if (nesting < 0) this.level--;
      const token = plainToken(type, tag, nesting, this.level);
      token.block = true;
      if (nesting > 0) this.level++;
      this.tokens.push(token);
      return token;
    }

    /** Outside any quote or list, lines have nothing to take off, and so are one slice. */
    override getLines(begin: number, end: number, indent: number, keepsLineEnd: boolean): string {
      if (this.level > 0 || indent > 0 || begin >= end)
        return super.getLines(begin, end, indent, keepsLineEnd);
      return this.src.slice(this.bMarks[begin], (this.eMarks[end - 1] as number) + (keepsLineEnd ? 1 : 0));
    }
  };

  inline.State = class extends inline.State {
    override pushPending(): Token {
      const token = plainToken("text", "", 0, this.pendingLevel);
      token.content = this.pending;
      this.tokens.push(token);
      this.pending = "";
      return token;
    }

    override push(type: string, tag: string, nesting: Nesting): Token {
      if (this.pending) this.pushPending();
      // Only a link opens and closes at this stage. The marks in its label pair among themselves.
      if (nesting < 0) {
        this.level--;
        this.delimiters = this._prev_delimiters.pop() as Delimiters;
      }
      const token = plainToken(type, tag, nesting, this.level);
      if (nesting > 0) {
        this.level++;
        this._prev_delimiters.push(this.delimiters);
        this.delimiters = [];
        this.tokens_meta.push({ delimiters: this.delimiters });
      }
      this.pendingLevel = this.level;
      this.tokens.push(token);
      return token;
    }
  };
}

/** It lacks a token's methods, which only the renderer and plugins call. */
function plainToken(type: string, tag: string, nesting: Nesting, level: number): Token {
  const fields = {
    map: null,
    level,
    children: null,
    content: "",
    markup: "",
    info: "",
    block: false,
    hidden: false,
    type,
    tag,
    attrs: null,
    nesting,
    meta: null,
  };
  return fields as Token;
}
