import { expect, test } from "vitest";
import { tree } from "./tree.js";

const SOURCE = { label: "src", children: [{ label: "lib", children: ["a.ts"] }, "b.ts"] };

test.each([
  ["box", "src\n├── lib\n│   └── a.ts\n└── b.ts"],
  ["rounded", "src\n├── lib\n│   ╰── a.ts\n╰── b.ts"],
  ["double", "src\n╠══ lib\n║   ╚══ a.ts\n╚══ b.ts"],
  ["ascii", "src\n|-- lib\n|   `-- a.ts\n`-- b.ts"],
  ["plain", "src\n    lib\n        a.ts\n    b.ts"],
  [{ horizontal: "·" }, "src\n├·· lib\n│   └·· a.ts\n└·· b.ts"],
])("the border %j", (border, picture) => {
  expect(tree(SOURCE, { border })).toBe(picture);
});

test("the lines of a label keep the guides beside them, and its colour off them", () => {
  expect(tree({ label: "a\nb", children: ["\x1b[31mc\r\n\nd", "e\nf\x07"] }).split("\n")).toEqual([
    "a",
    "b",
    "├── \x1b[31mc\x1b[39m",
    "│",
    "│   \x1b[31md\x1b[39m",
    "└── e",
    "    f\\x07",
  ]);
});

test("functions read any node, and children may be any iterable", () => {
  const children = (n) => (n < 2 ? new Set([2, 3]).values() : null);
  expect(tree(1, { children })).toBe("1\n├── 2\n└── 3");
  expect(tree({ name: "a", children: [{ name: "b" }] }, { label: ({ name }) => name })).toBe("a\n└── b");
});

test("a node under itself is marked, and one that is only shared is drawn each time", () => {
  const shared = { label: "s", children: ["x"] };
  const root = { label: "r", children: [shared, shared] };
  root.children.push(root);
  expect(tree(root)).toBe("r\n├── s\n│   └── x\n├── s\n│   └── x\n└── r [Circular]");
  expect(tree("a", { children: (name) => [name === "a" ? "b" : "a"] })).toBe(
    "a\n└── b\n    └── a [Circular]",
  );
});

test("depth overflows no stack, and a tree that no string can hold is refused", () => {
  const chain = (depth) => tree(0, { label: () => "x", children: (n) => (n < depth ? [n + 1] : []) });
  expect(chain(12_000).length).toBe(1 + 2 * 12_000 + 2 * 12_000 * 12_001);
  expect(() => chain(Infinity)).toThrow(/^Expected a tree of fewer than \d+ characters/);
});

test.each([
  [undefined, {}, "Expected root to be a string or { label, children }, got undefined"],
  [{ label: "a", children: ["b", { name: "c" }] }, {}, "Expected root.children[1] to be a string or"],
  [{ label: "a", children: "bc" }, {}, "Expected the children of root to be an array or another iterable"],
  [{}, { label: ({ name }) => name }, "Expected the label of root to be a value to show"],
  ["a", { label: "name" }, "Expected label to be a function"],
  ["a", { border: "csv" }, 'Expected border to be one of "plain", "ascii", "box", "rounded", "double", or'],
])("%j with %j is refused", (root, options, message) => {
  expect(() => tree(root, options)).toThrow(message);
});
