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
import { filled, LINE_SHAPES } from "../mixed-text.js";
import { onShapes } from "../text-growth.js";

export const cases = [
  ...onShapes(
    {
      wordWrap: (text) => wordWrap(text, 80),
      truncate: (text) => truncate(text, 80, { position: "middle" }),
      stripAnsi,
    },
    { ...LINE_SHAPES, "only tabs": (length) => filled("\t", length) },
  ),
  ...onShapes(
    { "wordWrap at hyphens": (text) => wordWrap(text, 80, { hyphens: true, hangingIndent: "  " }) },
    {
      "hyphenated words": (length) => filled("well-known ", length),
      "one long dash": (length) => `a${filled("-", length)}b`,
      "only soft hyphens": (length) => `${filled("x", 100)}${filled("\xad", length)}${filled("x", 100)}`,
      "only closing punctuation": (length) => filled("。", length),
      "marks between ideographs": (length) => `${filled("日", 39)}${filled("\u3099", length)}。。。`,
      "colours inside a cluster": (length) => `e${filled("\x1b[1m", length)}\u0301${filled("x", 100)}`,
    },
  ),
  ...onShapes(
    { indent: (text) => indent(text, "> "), dedent, escapeMarkdown },
    {
      "short lines": (length) => filled("  1. a_b\r\n", length),
      "only line ends": (length) => filled("\n", length),
      "one long margin": (length) => `${filled(" ", length)}x`,
    },
  ),
  ...onShapes(
    { quote, codeblock, "codeblock for Discord": (text) => codeblock(text, "", { flavor: "discord" }) },
    {
      "only backticks": (length) => filled("`", length),
      "many code spans": (length) => filled("`a` ", length),
    },
  ),
  ...onShapes(
    { bold, escapeHtml, cleanHtml },
    {
      markup: (length) => filled("<b>Tom &amp; Jerry</b> ", length),
      "unclosed tags": (length) => filled("<a ", length),
      "one long reference": (length) => `&#${filled("1", length)}`,
    },
  ),
  ...onShapes(
    { cleanNumber },
    {
      "long digits": (length) => `(${filled("1", length)}x)`,
      "many groups": (length) => `(1${filled(",000", length)})`,
      "deep brackets": (length) => `${filled("( ", length / 2)}1${filled(" )", length / 2)}`,
      "unclosed brackets": (length) => filled("(", length),
    },
  ),
  ...onShapes(
    { source: (path) => source(path, 1, "/a") },
    { "deep path": (length) => filled("/a/b/..", length) },
  ),
];
