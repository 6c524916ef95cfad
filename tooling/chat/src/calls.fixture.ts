// Calls that must compile, and calls that must not.
import { type Dialect, fromMarkdown, mark, markup } from "@fmt/markup";

const message = markup("{} {:>5} {n:d}", mark.bold("a"), mark.text(1), { n: 1 });
const own: Dialect = { name: "own", text: (text) => text };
message.pages(own, { limit: 5 });
mark.list(["a"].map(fromMarkdown));
mark.native({ own: "a", discord: "b" }, message);
mark.table([{ n: 1 }], {
  columns: [{ value: ({ n }) => mark.bold(n) }, { key: "n", total: "sum", format: ",d" }],
});

// @ts-expect-error: f needs a number
markup("{:.2f}", "3");
// @ts-expect-error: an argument is missing
markup("{} {}", 1);
// @ts-expect-error: there is no type q
mark.table([{ item: "tea" }], { columns: [{ key: "item", format: ".2q" }] });
// @ts-expect-error: there is no such dialect
message.render("irc");
// @ts-expect-error: there is no such colour
mark.color("pink", "a");
// @ts-expect-error: an object is no part
mark.bold({ toString: () => "a" });
