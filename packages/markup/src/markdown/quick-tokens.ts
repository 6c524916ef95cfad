import type { MarkdownIt, Token } from "markdown-it/browser";

type Nesting = Token["nesting"];

/**
 * Has a parser make its tokens as plain objects. Its own constructor defines each field through a helper, which
 * takes a third of the time of parsing. The methods here do what those that they replace do, and a test holds them equal.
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
      // Only a link opens and closes at this stage, and that has lists of marks to keep.
      if (nesting !== 0) return super.push(type, tag, nesting);
      if (this.pending) this.pushPending();
      const token = plainToken(type, tag, nesting, this.level);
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
