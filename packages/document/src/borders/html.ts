import { type Cell, htmlCell } from "../cells/cell.js";
import type { Border, ColumnLayout, Extras, TableWriter } from "./border.js";

export const HTML: Border = { layout: "aligned", cell: htmlCell, writer: htmlWriter };

function htmlWriter(columns: readonly ColumnLayout[], { title }: Extras): TableWriter {
  const caption = title === undefined ? [] : [`  <caption>${htmlCell(title).text}</caption>`];
  const group = (name: string, cells: readonly Cell[] | undefined, tag: "th" | "td") =>
    cells ? [`  <${name}>`, htmlRow(columns, cells, tag), `  </${name}>`] : [];
  return {
    head: (header) => ["<table>", ...caption, ...group("thead", header, "th"), "  <tbody>"],
    row: (cells) => [htmlRow(columns, cells, "td")],
    foot: (footer) => ["  </tbody>", ...group("tfoot", footer, "td"), "</table>"],
  };
}

function htmlRow(columns: readonly ColumnLayout[], cells: readonly Cell[], tag: "th" | "td"): string {
  const elements = columns.map(({ align }, index) => {
    // Sanitizers and content security policies remove a `style`, but leave `align`.
    const isDefault = align === (tag === "th" ? "center" : "left");
    return `<${tag}${isDefault ? "" : ` align="${align}"`}>${(cells[index] as Cell).text}</${tag}>`;
  });
  return `    <tr>${elements.join("")}</tr>`;
}
