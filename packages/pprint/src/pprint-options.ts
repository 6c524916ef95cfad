export interface PprintOptions {
  /** Goes between items. The default is `", "`. */
  readonly sep?: string | undefined;
  /** Goes before each item. */
  readonly prefix?: string | undefined;
  /** Items with this value are skipped. Giving `undefined` skips `undefined`; leave it out to skip nothing. */
  readonly sentinel?: unknown;
}

/** What a `pprint` method or a registered printer is given: the caller's options, with defaults filled in. */
export interface PprintSettings extends PprintOptions {
  readonly sep: string;
  readonly prefix: string;
}

export type PprintPrinter<Value> = (value: Value, options: PprintSettings) => string;
