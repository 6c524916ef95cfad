import {
  bold,
  cleanHtml,
  cleanNumber,
  codeblock,
  dedent,
  escapeHtml,
  escapeMarkdown,
  indent,
  quote,
  source,
  stripAnsi,
  truncate,
  wordWrap,
} from "@fmt/text";
import type { GrowthCase } from "../growth-case.js";
import { filled, LINE_SHAPES } from "../mixed-text.js";

type Shapes = typeof LINE_SHAPES;

/** Every function on every shape. */
function cross(functions: Record<string, (text: string) => unknown>, shapes: Shapes): GrowthCase[] {
  return Object.entries(functions).flatMap(([name, work]) =>
    Object.entries(shapes).map(([shape, build]) => ({
      name: `${name}, ${shape}`,
      size: 100_000,
      prepare(size: number) {
        const text = build(size);
        return () => work(text);
      },
    })),
  );
}

export const cases = [
  ...cross(
    {
      wordWrap: (text) => wordWrap(text, 80),
      truncate: (text) => truncate(text, 80, { position: "middle" }),
      stripAnsi,
    },
    { ...LINE_SHAPES, "only tabs": (length) => filled("\t", length) },
  ),
  ...cross(
    { indent: (text) => indent(text, "> "), dedent, escapeMarkdown },
    {
      "short lines": (length) => filled("  1. a_b\r\n", length),
      "only line ends": (length) => filled("\n", length),
      "one long margin": (length) => `${filled(" ", length)}x`,
    },
  ),
  ...cross(
    { quote, codeblock, "codeblock for Discord": (text) => codeblock(text, "", { flavor: "discord" }) },
    {
      "only backticks": (length) => filled("`", length),
      "many code spans": (length) => filled("`a` ", length),
    },
  ),
  ...cross(
    { bold, escapeHtml, cleanHtml },
    {
      markup: (length) => filled("<b>Tom &amp; Jerry</b> ", length),
      "unclosed tags": (length) => filled("<a ", length),
      "one long reference": (length) => `&#${filled("1", length)}`,
    },
  ),
  ...cross(
    { cleanNumber },
    {
      "long digits": (length) => `(${filled("1", length)}x)`,
      "many groups": (length) => `(1${filled(",000", length)})`,
      "deep brackets": (length) => `${filled("( ", length / 2)}1${filled(" )", length / 2)}`,
      "unclosed brackets": (length) => filled("(", length),
    },
  ),
  ...cross(
    { source: (path) => source(path, 1, "/a") },
    { "deep path": (length) => filled("/a/b/..", length) },
  ),
];
