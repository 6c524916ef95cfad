import { checkBoolean, checkChoice, checkCount, checkOptions, checkString, expected } from "../base/check.js";
import { warnOfMisspelt } from "../base/misspelt.js";
import { standardName } from "../codec/names.js";

export const DEFAULT_BUFFER_SIZE = 8192;
const MAX_BUFFER_SIZE = 0x7fffffff;

const ERROR_HANDLINGS = ["strict", "replace", "ignore"] as const;
const NEWLINES = ["", "\n", "\r", "\r\n"] as const;

/** The words of Node's streams and of other libraries, and the names of the fields that the options become. */
const SYNONYMS = {
  charset: "encoding",
  highWaterMark: "buffering",
  bufferSize: "buffering",
  eol: "newline",
  errorHandling: "errors",
  newlineHandling: "newline",
};

export type ErrorHandling = (typeof ERROR_HANDLINGS)[number];
export type NewlineHandling = (typeof NEWLINES)[number] | "universal";

/** The arguments of Python's `open`. As with `None` there, `null` asks for the default. */
export interface FileOpenOptions {
  /** The buffer's size in bytes. 0 is none (binary only), 1 flushes each line (text only), -1 is the default. */
  readonly buffering?: number | undefined;
  /** A name that Python or WHATWG uses. Without one, text is UTF-8 unless a byte-order mark says otherwise. */
  readonly encoding?: string | null | undefined;
  /** What to do with bytes or characters that the encoding lacks. The default is `"strict"`. */
  readonly errors?: ErrorHandling | null | undefined;
  /** The line ending. By default CR, LF and CRLF all read as `"\n"`. `""` leaves them as they are. */
  readonly newline?: (typeof NEWLINES)[number] | null | undefined;
}

export interface ParseOpenOptions extends FileOpenOptions {
  /** Whether the file is a terminal, where text is flushed line by line unless `buffering` is given. */
  readonly isatty?: boolean | undefined;
}

export type OpenOptionsFields = { readonly [Name in keyof OpenOptions]?: OpenOptions[Name] | undefined };

/**
 * What a mode and the other arguments of `open` ask for, as a frozen record.
 *
 * ```js
 * OpenOptions.parse("a+b").seekToEnd; // → true
 * ```
 */
export class OpenOptions {
  readonly readable: boolean;
  readonly writable: boolean;
  /** Whether a file that is missing should be created. */
  readonly create: boolean;
  /** Whether opening empties the file. */
  readonly truncate: boolean;
  /** Whether the handle starts at the end, and writes only there. */
  readonly seekToEnd: boolean;
  readonly binary: boolean;
  /** The name as it was given. This and the next two are `undefined` exactly in binary mode. */
  readonly encoding: string | undefined;
  readonly errorHandling: ErrorHandling | undefined;
  readonly newlineHandling: NewlineHandling | undefined;
  /** Whether a write with a line ending in it is flushed at once. */
  readonly lineBuffering: boolean;
  /** The buffer's size in bytes, 0 for none. */
  readonly byteBuffering: number;
  /** Whether a byte-order mark chooses the encoding. */
  readonly detectBom: boolean;

  /** Builds a record directly. Every flag is off unless it is given. */
  constructor(fields: OpenOptionsFields = {}) {
    checkOptions(fields, "fields");
    const flag = (name: keyof OpenOptions): boolean => {
      const { [name]: value = false } = fields;
      checkBoolean(value, name);
      return value;
    };
    this.readable = flag("readable");
    this.writable = flag("writable");
    this.create = flag("create");
    this.truncate = flag("truncate");
    this.seekToEnd = flag("seekToEnd");
    this.binary = flag("binary");
    this.lineBuffering = flag("lineBuffering");
    this.detectBom = flag("detectBom");
    this.byteBuffering = fields.byteBuffering ?? 0;
    checkCount(this.byteBuffering, "byteBuffering", 0, MAX_BUFFER_SIZE);

    const { encoding, errorHandling, newlineHandling } = fields;
    if (this.binary) {
      checkAbsent({ encoding, errorHandling, newlineHandling });
    } else {
      this.encoding = encoding ?? "utf-8";
      this.errorHandling = errorHandling ?? "strict";
      this.newlineHandling = newlineHandling ?? "universal";
      standardName(this.encoding);
      checkChoice(this.errorHandling, "errorHandling", ERROR_HANDLINGS);
      checkChoice(this.newlineHandling, "newlineHandling", ["universal", ...NEWLINES]);
    }
    warnOfMisspelt(fields, Object.keys(this), { errors: "errorHandling", newline: "newlineHandling" });
    Object.freeze(this);
  }

  /** Reads the arguments of Python's `open`, and refuses those that it refuses. */
  static parse(mode = "r", options: ParseOpenOptions = {}): OpenOptions {
    checkMode(mode);
    checkOptions(options);
    warnOfMisspelt(options, ["buffering", "encoding", "errors", "newline", "isatty"], SYNONYMS);
    const { buffering = -1, encoding, errors, newline, isatty = false } = options;
    const binary = mode.includes("b");
    checkCount(buffering, "buffering", -MAX_BUFFER_SIZE - 1, MAX_BUFFER_SIZE);
    checkBoolean(isatty, "isatty");
    checkTextArgument(errors, "errors", ERROR_HANDLINGS);
    checkTextArgument(newline, "newline", NEWLINES);
    if (binary) checkAbsent({ encoding, errors, newline });
    else if (buffering === 0) {
      throw new RangeError(
        'Cannot open text with buffering 0: pass 1 to flush each line, or add "b" to the mode',
      );
    }
    return new OpenOptions({
      readable: /[r+]/.test(mode),
      writable: /[wax+]/.test(mode),
      create: /[wax]/.test(mode),
      truncate: mode.includes("w"),
      seekToEnd: mode.includes("a"),
      binary,
      encoding: encoding ?? undefined,
      errorHandling: errors ?? undefined,
      newlineHandling: newline ?? undefined,
      lineBuffering: !binary && (buffering === 1 || (buffering < 0 && isatty)),
      byteBuffering: buffering < 0 || buffering === 1 ? DEFAULT_BUFFER_SIZE : buffering,
      detectBom: !binary && isAbsent(encoding),
    });
  }
}

function checkMode(mode: string): void {
  checkString(mode, "mode");
  if (!/^[bt]?[rwax]$|^[rwax][bt]$/.test(mode.replace("+", ""))) {
    throw new RangeError(
      expected("mode", 'one of "r", "w", "a", "x", with an optional "+" and "b" or "t"', mode),
    );
  }
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

function checkTextArgument(value: unknown, name: string, choices: readonly string[]): void {
  if (isAbsent(value)) return;
  checkString(value, name);
  checkChoice(value, name, choices);
}

function checkAbsent(textSettings: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(textSettings)) {
    if (!isAbsent(value)) throw new RangeError(expected(name, "left out in binary mode", value));
  }
}
