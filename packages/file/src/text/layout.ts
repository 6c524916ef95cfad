import { NO_BYTES, startsWith } from "../base/bytes.js";
import { type Codec, REPLACEMENT } from "../codec/codec.js";
import { createCodec } from "../codec/names.js";

/** The encodings that a byte-order mark can announce. The mark of UTF-32 starts as that of UTF-16 does. */
const MARKED = ["utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"];

/** LF, CR and the space. */
const SEPARATORS = [0x0a, 0x0d, 0x20];
/** Tab, LF, CR and escape. */
const USUAL_CONTROLS = [0x09, 0x0a, 0x0d, 0x1b];

/** How the text of one file is stored. */
export interface Layout {
  readonly codec: Codec;
  /** The byte-order mark to put first when writing at the start of the file. */
  readonly mark: Uint8Array;
  /** The offset of the first character, which is past the mark if the file has one. */
  readonly start: number;
  /** Why the file must not be read this way, if there is a reason. */
  readonly objection?: string | undefined;
}

/** Settles the layout from the standard name of the encoding asked for, if any, and the file's first bytes. */
export function findLayout(encoding: string | undefined, readHead: () => Uint8Array): Layout {
  const codec = createCodec(encoding ?? "utf-8");
  if (encoding !== undefined && !/^utf-(?:8-sig|16|32)$/.test(encoding)) {
    return { codec, mark: NO_BYTES, start: 0 };
  }
  const head = readHead();
  const marked = findMark(head, encoding?.replace("-sig", ""));
  if (marked) return marked;

  if (encoding === undefined) {
    const likely = guessWideEncoding(head);
    const objection =
      likely &&
      `Cannot read the file as utf-8: its NUL bytes suggest ${likely.slice(0, 6).toUpperCase()} with no byte-order mark. ` +
        `Pass { encoding: "${likely}" }, or { encoding: "utf-8" } to keep the NULs`;
    return { codec, mark: NO_BYTES, start: 0, objection };
  }
  const objection =
    encoding === "utf-8-sig" || head.length === 0
      ? undefined
      : `Cannot read the file as ${encoding}: it has no byte-order mark at byte offset 0. ` +
        `Pass { encoding: "${encoding}-le" } or { encoding: "${encoding}-be" }`;
  return { codec, mark: markOf(codec), start: 0, objection };
}

/** Whether more bytes could turn these into a byte-order mark, or into a longer one. */
export function mayBecomeMark(head: Uint8Array): boolean {
  return MARKED.map((name) => markOf(createCodec(name))).some(
    (mark) => head.length < mark.length && startsWith(mark, head),
  );
}

/** An encoding worth trying on a file that could not be read with `failed`. */
export function suggestEncoding(head: Uint8Array, failed: Codec): string {
  const marked = findMark(head)?.codec.name.replace(/-[lb]e$/, "");
  const likely = marked ?? guessWideEncoding(head) ?? (head.includes(0) ? "utf-16-le" : "utf-8");
  return failed.name.startsWith(likely) ? "cp1252" : likely;
}

function markOf(codec: Codec): Uint8Array {
  return codec.encode("\uFEFF") as Uint8Array;
}

function findMark(head: Uint8Array, family = ""): Layout | undefined {
  for (const codec of MARKED.filter((name) => name.startsWith(family)).map(createCodec)) {
    const mark = markOf(codec);
    if (startsWith(head, mark)) return { codec, mark, start: mark.length };
  }
  return undefined;
}

/** UTF-32 looks like UTF-16 with more NULs, but text in UTF-16 is hardly ever valid UTF-32. */
function guessWideEncoding(head: Uint8Array): string | undefined {
  const utf16 = guessUtf16(head);
  if (utf16 === undefined) return undefined;
  return (
    ["utf-32-le", "utf-32-be"].find((name) => !createCodec(name).decode(head).includes(REPLACEMENT)) ?? utf16
  );
}

/** Recognises UTF-16 with no mark, which is often valid UTF-8 too. A stray NUL in UTF-8 does not count. */
function guessUtf16(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return undefined;
  const view = new DataView(head.buffer, head.byteOffset, head.length);
  return ["utf-16-le", "utf-16-be"].find((name) => {
    const units = Array.from({ length: head.length >> 1 }, (_, index) =>
      view.getUint16(index * 2, name.endsWith("le")),
    ).filter((unit) => unit !== 0);
    if (units.filter(isAlphabetic).length * 2 > units.length + (head.length % 2)) return true;
    // Other scripts show it in their spaces and line ends, every one of which comes with a NUL.
    const whole = SEPARATORS.filter((code) => countOf(code, units) === countOf(code, head));
    return units.filter((unit) => whole.includes(unit)).length > 1;
  });
}

/** In most alphabets, the high byte of a letter is a control character that text has no use for. */
function isAlphabetic(unit: number): boolean {
  const high = unit >> 8;
  return high < 0x20 && !USUAL_CONTROLS.includes(high);
}

function countOf(code: number, codes: Iterable<number>): number {
  return [...codes].filter((each) => each === code).length;
}
