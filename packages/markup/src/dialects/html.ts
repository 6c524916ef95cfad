import { escapeHtml } from "@fmt/text";
import type { ColorName } from "../model/color.js";
import type { Dialect, DialectItem, DialectTable } from "../model/dialect.js";
import { taskBox } from "../model/markers.js";
import { hasStyle, withInnermost } from "../model/style.js";
import { escapeAngles, tag } from "./marks.js";

/** CSS knows the other names. */
const BRIGHT: Partial<Record<ColorName, string>> = {
  redBright: "#ff5555",
  greenBright: "#55ff55",
  yellowBright: "#ffff55",
  blueBright: "#5555ff",
  magentaBright: "#ff55ff",
  cyanBright: "#55ffff",
  whiteBright: "#ffffff",
};

/** A fragment of HTML that needs no style sheet, so that it works in a mail too. */
export const HTML: Dialect = {
  name: "html",
  text: escapeLines,
  code: (text) => `<code>${escapeLines(text)}</code>`,
  image: (description, url, title) =>
    `<img${attribute("src", url)} alt="${escapeHtml(description)}"${attribute("title", title)}>`,
  bold: /* @__PURE__ */ tag("strong"),
  italic: /* @__PURE__ */ tag("em"),
  underline: /* @__PURE__ */ tag("u"),
  strike: /* @__PURE__ */ tag("s"),
  // A bar in the colour of the text, which shows when it is selected. It goes innermost to get that colour.
  spoiler: /* @__PURE__ */ tag("span", ' class="spoiler" style="background:currentColor"'),
  adapt: (span) =>
    hasStyle(span.styles, "spoiler") ? { ...span, styles: withInnermost(span.styles, "spoiler") } : span,
  color: (color) => tag("span", ` style="color:${BRIGHT[color as ColorName] ?? color}"`),
  link: ({ url, title }) => tag("a", attribute("href", url) + attribute("title", title)),
  canLink: () => true,
  paragraph: (source, { isAlone }) => (isAlone ? source : `<p>${source}</p>`),
  heading: (source, level) => `<h${level}>${source}</h${level}>`,
  codeblock: (text, language) =>
    `<pre><code${attribute("class", language && `language-${language}`)}>${escapeAngles(text)}</code></pre>`,
  table,
  rule: () => "<hr>",
  quote: (source) => `<blockquote>${source}</blockquote>`,
  list,
  gap: () => "\n",
};

function escapeLines(text: string): string {
  return escapeAngles(text).replaceAll("\n", "<br>");
}

function attribute(name: string, value: string | undefined): string {
  return value ? ` ${name}="${escapeHtml(value)}"` : "";
}

function list(items: readonly DialectItem[]): string {
  const lines = items.map((item) => `<li>${taskBox(item)}${item.source}</li>`).join("\n");
  const start = items[0]?.number;
  if (start === undefined) return `<ul>\n${lines}\n</ul>`;
  return `<ol${start === 1 ? "" : ` start="${start}"`}>\n${lines}\n</ol>`;
}

function table({ title, aligns, header, rows, footer }: DialectTable): string {
  function section(
    name: string,
    cellTag: string,
    content: readonly (readonly string[] | undefined)[],
  ): string {
    const lines = content.flatMap((row) =>
      row ? `<tr>${row.map((cell, at) => cellOf(cellTag, cell, at)).join("")}</tr>` : [],
    );
    return lines.length > 0 ? `<${name}>${lines.join("\n")}</${name}>\n` : "";
  }

  function cellOf(name: string, source: string, column: number): string {
    // Sanitizers remove a `style`, but leave `align`.
    const align = aligns[column] === (name === "th" ? "center" : "left") ? undefined : aligns[column];
    return `<${name}${attribute("align", align)}>${source}</${name}>`;
  }

  const caption = title ? `<caption>${escapeLines(title)}</caption>\n` : "";
  const sections =
    section("thead", "th", [header]) + section("tbody", "td", rows) + section("tfoot", "td", [footer]);
  return `<table>\n${caption}${sections}</table>`;
}
