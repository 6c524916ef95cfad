import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { columnize } from "./columnize.js";
import { Document } from "./document.js";
import { Line } from "./line.js";
import { Section } from "./section.js";

const quoted = (...rows) => new Document({ prefix: "> ", page: rows });

describe("writing", () => {
  test("empty lines have no prefix and no format", () => {
    const doc = new Document({ fmt: "%-5s%3d", prefix: "> " });
    doc.write("Scores", { raw: true, emphasize: true }).write(["Ada", 9]).blankLine();
    expect(String(doc)).toBe("> Scores\n\n> Ada    9\n");
  });

  test("each row of a page is a line", () => {
    const [first, second] = columnize({ a: 1, b: 2, c: 3 }, 2);
    expect(String(new Document({ page: first, fmt: "%s=%s" }).addPage(second))).toBe("a=1\nb=2\nc=3");
  });

  test("toString changes nothing", () => {
    const doc = new Document({ style: "js" }).write("a");
    expect([String(doc), String(doc.write("b"))]).toEqual(["```js\na\n```", "```js\na\nb\n```"]);
  });

  test("pages closes and reopens a section's block", () => {
    const doc = new Document({ style: "js", page: ["aaaa", "bbbb"] });
    expect(doc.pages({ limit: 15 })).toEqual(["```js\naaaa\n```", "```js\nbbbb\n```"]);
  });
});

test("pages reads fences by the document's flavor, unless it is given another", () => {
  const text = "```js\nf()```\nsome prose here";
  const doc = new Document({ flavor: "discord" }).write(text);
  expect(doc.pages({ limit: 16 })).toEqual(["```js\nf()```", "some prose here"]);
  expect(doc.pages({ limit: 16, flavor: "commonmark" }).at(-1)).toMatch(/^```js/);
});

describe("sections", () => {
  test("pushStack keeps the settings, and a section with no lines is nothing", () => {
    const doc = new Document({ style: "js" }).pushStack().write("a").pushStack().pushStack().write("b");
    expect(String(doc.pushStack())).toBe("```js\na\n```\n```js\nb\n```");
  });

  test("pop undoes the empty line of skip, and does not reach a closed section", () => {
    const doc = quoted("a").skip();
    expect([String(doc), String(doc.pop()), doc.pop(), String(doc)]).toEqual(["> a\n", "", undefined, "> a"]);
  });

  test("changeFormat keeps only the flavor", () => {
    const doc = new Document({ fmt: "(%s)", prefix: "> ", flavor: "discord" }).write("a");
    expect(String(doc.changeFormat({ style: "" }).write("``"))).toBe("> (a)\n```\n`\u200b`\n```");
  });

  test("reset empties every section", () => {
    expect(String(quoted("a").skip().reset().write("b"))).toBe("> b");
  });
});

describe("copies", () => {
  test("append adds every section, and later lines follow in this document's format", () => {
    const other = new Document().write("b").pushStack().write("c");
    const doc = quoted("a").append(other).write("d");
    other.reset();
    expect(String(doc)).toBe("> a\nb\nc\n> d");
  });

  test("a document can be appended to itself", () => {
    const doc = quoted("a").pushStack().write("b");
    expect(String(doc.append(doc))).toBe("> a\n> b\n> a\n> b");
  });

  test("concat, clone and cleanCopy leave the original alone", () => {
    const doc = quoted("a");
    const copies = [doc.concat(quoted("b")), doc.clone(), doc.cleanCopy()].map((copy) => copy.write("z"));
    expect([doc, ...copies].map(String)).toEqual(["> a", "> a\n> b\n> z", "> a\n> z", "> z"]);
  });

  test("another copy of the package has the same lines, sections and documents", () => {
    const other = createRequire(import.meta.url)("../../dist/cjs/index.cjs");
    const theirs = new other.Document({ style: "js" }).write("b").pushStack().write("c");
    expect(String(quoted("a").append(theirs))).toBe("> a\n```js\nb\n```\n```js\nc\n```");
    expect(String(new other.Document().concat(quoted("a")))).toBe("> a");
    expect([new other.Line("a") instanceof Line, new other.Section() instanceof Section]).toEqual([
      true,
      true,
    ]);
    expect([theirs instanceof Section, theirs instanceof class extends Document {}]).toEqual([false, false]);
  });

  test("200,000 lines overflow no stack", () => {
    const doc = new Document({ page: new Array(200_000).fill("a") });
    expect(String(doc.concat(doc))).toHaveLength(799_999);
  });
});

test("bad input is refused, and changes nothing", () => {
  const doc = quoted("a");
  expect(() => doc.write("Ada", 9)).toThrow("Expected options to be an object, got 9");
  expect(() => doc.write("b", { emphasize: 1 })).toThrow("Expected emphasize to be true or false");
  expect(() => doc.addPage("abc")).toThrow("Expected page to be an array or another iterable of rows");
  expect(() => doc.append("b")).toThrow("Expected other to be a Document");
  expect(() => doc.changeFormat({ style: 1 })).toThrow("Expected style to be a string");
  expect(String(doc.write("b"))).toBe("> a\n> b");
});
