import { checkString } from "../base/check.js";
import { standardName } from "../codec/names.js";
import type { Cursor } from "../cursor/cursor.js";
import type { NewlineHandling, OpenOptions } from "../options/open-options.js";
import { TextFile } from "../text/text-file.js";
import { TextReader } from "../text/text-reader.js";
import { Handle } from "./handle.js";

/**
 * A file opened as text. Sizes count code points, and positions count bytes.
 *
 * ```js
 * const handle = new MemFile().open("w+");
 * handle.write("😀 one\ntwo"); // → 9
 * handle.seek(0);
 * [...handle]; // → ["😀 one\n", "two"]
 * ```
 */
export class TextHandle extends Handle<string, string> {
  readonly #file: TextFile;
  readonly #newline: NewlineHandling;
  /** While there is a reader, it knows the position and the cursor does not. */
  #reader: TextReader | undefined;
  /** The first half of a surrogate pair that ended the last write. */
  #held = "";

  constructor(cursor: Cursor, options: OpenOptions) {
    super(cursor, options);
    const {
      detectBom,
      encoding = "utf-8",
      errorHandling = "strict",
      newlineHandling = "universal",
    } = options;
    this.#file = new TextFile(
      cursor,
      detectBom ? undefined : standardName(encoding),
      errorHandling,
      newlineHandling,
    );
    this.#newline = newlineHandling;
  }

  protected take(size: number): string {
    return size === 0 ? "" : this.#startReading().read(size);
  }

  protected takeLine(limit: number): string {
    return this.#startReading().readLine(limit);
  }

  protected takeArrived(): string {
    return this.#startReading().readBlock();
  }

  protected put(data: string): number {
    checkString(data, "data");
    this.#stopReading();
    const text = this.#held + data;
    this.#held = "";
    const endsInHalf = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    const whole = endsInHalf ? text.slice(0, -1) : text;
    const newline = this.#newline;
    this.#file.write(newline === "\r" || newline === "\r\n" ? whole.replaceAll("\n", newline) : whole);
    if (endsInHalf) {
      this.#held = text.slice(-1);
      this.cursor.output.expect(() => this.settle());
    }
    if (this.options.lineBuffering && /[\r\n]/.test(data)) this.cursor.output.flush();
    return countCodePoints(data);
  }

  protected override position(): number {
    return (this.#reader ?? this.cursor).tell();
  }

  protected override settle(): void {
    this.#stopReading();
    const half = this.#held;
    this.#held = "";
    if (half !== "") this.#file.write(half);
  }

  #startReading(): TextReader {
    if (this.#reader) return this.#reader;
    this.settle();
    this.cursor.output.flush();
    this.#reader = new TextReader(this.#file, this.#newline, this.cursor.tell());
    return this.#reader;
  }

  #stopReading(): void {
    // On a stream, writing leaves the reading where it is.
    if (!this.#reader || !this.cursor.seeking) return;
    this.cursor.seeking.seek(this.#reader.tell());
    this.#reader = undefined;
  }
}

function countCodePoints(text: string): number {
  return text.replace(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, "_").length;
}
