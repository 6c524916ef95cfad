import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";
import { format } from "@fmt/core";
import { expect, onTestFinished, test } from "vitest";
import { pformat } from "./pformat/pformat.js";
import { pprint } from "./pprint.js";
import { strobj } from "./strobj.js";

const require = createRequire(import.meta.url);
const second = { ...require("@fmt/pprint"), ...require("@fmt/core") };

class Point {
  x = 1;
}

function form() {
  const data = new FormData();
  data.append("a", "1");
  data.append("a", new File(["abc"], "a.txt", { type: "text/plain" }));
  return data;
}

const headers = { accept: "text/html" };
const HEADERS = 'Headers(1) { "accept" => "text/html" }';

test.each([
  [new URLSearchParams("a=1"), 'URLSearchParams("a=1")'],
  [new Intl.Locale("de-CH"), 'Locale("de-CH")'],
  [Object.assign(new DOMException("a"), { [Symbol("internal")]: 1 }), "[Error: a]"],
  [new Headers(headers), HEADERS],
  [
    new Request("https://example.com/", { headers }),
    `Request { method: "GET", url: "https://example.com/", headers: ${HEADERS}, bodyUsed: false }`,
  ],
  [
    Object.assign(new Response(null, { status: 404, headers }), { tries: 2 }),
    `Response { status: 404, statusText: "", url: "", headers: ${HEADERS}, bodyUsed: false, tries: 2 }`,
  ],
  [new Blob(["abc"], { type: "a/b" }), 'Blob { size: 3, type: "a/b" }'],
  [form(), 'FormData(2) { "a" => "1", "a" => File { name: "a.txt", size: 3, type: "text/plain" } }'],
  [new DOMException("Stopped", "AbortError"), "[AbortError: Stopped]"],
  [new AggregateError([new Error("a")], "all"), "[AggregateError: all] { errors: [[Error: a]] }"],
  [runInThisContext("new (class Request { id = 1; })()"), "Request { id: 1 }"],
  [new Proxy(new Map([[1, 2]]), {}), "Map [Unreadable]"],
])("value %# reads the same in pformat and in a template", (value, text) => {
  expect([pformat(value, { width: Infinity }), format("{!r}", value)]).toEqual([text, text]);
});

test("a template keeps a string of any length whole", () => {
  expect(format("{!r}", ["a".repeat(1_500_000)])).toHaveLength(1_500_004);
});

test.each([
  ["this copy", pprint],
  ["a second copy", second.pprint],
])("a printer that %s registers applies everywhere, until it is removed", (_, { register }) => {
  const everywhere = (value) =>
    new Set([
      ...[pformat, pprint, strobj, second.pformat, second.strobj].map((print) => print(value)),
      ...["{}", "{!r}"].flatMap((template) => [format(template, value), second.format(template, value)]),
    ]);
  const remove = register(Point, (point) => `at ${point.x}`);
  onTestFinished(remove);
  onTestFinished(register(Date, (date) => `year ${date.getUTCFullYear()}`));
  expect(everywhere(new Point())).toEqual(new Set(["at 1"]));
  expect(everywhere(new Date(0))).toEqual(new Set(["year 1970"]));
  remove();
  expect(everywhere(new Point())).toEqual(new Set(["Point { x: 1 }"]));
});

test("a printer may build on the default text from another copy", () => {
  onTestFinished(pprint.register(Point, (point) => `<${second.pformat(point)}>`));
  onTestFinished(pprint.register(RangeError, (error) => second.format("<{}>", error)));
  expect(pformat([new Point(), new RangeError("far")])).toBe("[<Point { x: 1 }>, <RangeError: far>]");
});
