import type { Dialect } from "../model/dialect.js";
import { listAsText } from "../model/markers.js";

/** Text with no markup. What a reader needs of it stays: markers, `>` before a quote, and addresses. */
export const PLAIN: Dialect = {
  name: "plain",
  text: (text) => text,
  rule: () => "---",
  list: (items) => listAsText(items, "-"),
};

/** For text that is to be hidden whole, and so needs no words to mark its spoilers. */
export const PLAIN_TO_HIDE: Dialect = { ...PLAIN, spoiler: { open: "", close: "" } };
