import type { Grouping } from "../number/grouping.js";
import { COLUMNS, type Ruler } from "./ruler.js";

/** What a `Formatter`'s options come to, as far as the built-in types care. */
export interface Settings {
  readonly ruler: Ruler;
  /** For type `n`. The C locale has none. */
  readonly localeGrouping: Grouping | undefined;
}

export const DEFAULT_SETTINGS: Settings = { ruler: COLUMNS, localeGrouping: undefined };
