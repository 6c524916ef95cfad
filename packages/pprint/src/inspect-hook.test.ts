import { AssertionError } from "node:assert";
import { inspect } from "node:util";
import { format, sprintf } from "@fmt/core";
import { describe, expect, test, vi } from "vitest";
import { pformat } from "./pformat/pformat.js";
import { pprint } from "./pprint.js";
import { strobj } from "./strobj.js";
import { fail, nested } from "./values.fixture.js";

const SECRET = "hunter2";
const { custom } = inspect;

const PRINTERS = {
  pformat: (value) => pformat(value, { stack: true, sortKeys: true }),
  pprint,
  strobj,
  "{}": (value) => format("{}", value),
  "{!r}": (value) => format("{!r}", value),
  "%s": (value) => sprintf("%s", value),
};

class Revealing {
  toString() {
    return SECRET;
  }
}

/** An instance of a subclass that has the hook. */
function hiding(Base, args, hook = () => "Hidden") {
  class Safe extends Base {
    secret = SECRET;
  }
  Safe.prototype[custom] = hook;
  return new Safe(...args);
}

function hiders(hook) {
  const plain = { secret: SECRET, [custom]: hook };
  return [
    plain,
    Object.create(plain, { own: { value: SECRET, enumerable: true } }),
    Object.assign(Object.create(null), plain),
    Object.assign(function hunter2() {}, plain),
    Object.assign(new URL(`https://a:${SECRET}@example.com`), plain),
    Object.defineProperty({ secret: SECRET }, custom, { get: () => hook }),
    new Proxy(plain, {}),
    new Proxy(hiding(Object, [], hook), {
      has: () => false,
      get: (_, key) => (key === "secret" ? SECRET : undefined),
    }),
    new Proxy(hiding(Object, [], hook), { getPrototypeOf: () => null }),
    hiding(class URL {}, [], hook),
    Object.create({ ...plain, constructor: Request, [Symbol.toStringTag]: "Request" }),
    hiding(Revealing, [], hook),
    Object.assign(new Revealing(), plain),
    Object.assign(new AssertionError({ message: SECRET }), plain),
    hiding(Array, [SECRET], hook),
    hiding(Map, [[[1, SECRET]]], hook),
    hiding(Set, [[SECRET]], hook),
    hiding(Error, [SECRET], hook),
    hiding(DOMException, [SECRET], hook),
    hiding(RegExp, [SECRET], hook),
    hiding(String, [SECRET], hook),
    hiding(Date, [0], hook),
    hiding(Uint8Array, [1], hook),
    hiding(URL, [`https://a:${SECRET}@example.com`], hook),
    hiding(URLSearchParams, [{ key: SECRET }], hook),
    hiding(Headers, [{ key: SECRET }], hook),
    Object.assign(Buffer.from(SECRET), plain),
  ];
}

describe.each(Object.entries(PRINTERS))("%s", (_, print) => {
  test("shows what a hook chooses", () => {
    const values = hiders(() => "Hidden");
    expect(values.map((value) => print(value))).toEqual(values.map(() => "Hidden"));
  });

  test("shows no field when the hook throws", () => {
    for (const value of hiders(() => fail())) expect(print(value)).toMatch(/^(\w+ )?\[Unreadable\]$/);
  });

  test("hides a value wherever it is nested", () => {
    for (const value of hiders(() => "Hidden")) {
      const errors = [new Error("a", { cause: value }), new AggregateError([value])];
      const text = print({ list: [value, new Map([[value, value]]), new Set([value]), errors] });
      expect(text.match(/Hidden/g)).toHaveLength(6);
      expect(text).not.toContain(SECRET);
    }
  });

  test("falls back to the hook when a toString gives no text", () => {
    expect(
      print(
        hiding(
          class {
            toString() {}
          },
          [],
        ),
      ),
    ).toBe("Hidden");
  });

  test("keeps a value hidden that its own hook meets again", () => {
    const user = { secret: SECRET, team: {}, [custom]: () => `User(${print(user.team)})` };
    user.team = { members: [user] };
    expect(print(user)).toMatch(/^User\(.*\[Circular\].*\)$/);
  });

  test("keeps values hidden past the nesting that hooks may have", () => {
    const text = print(nested(300, (inner) => ({ secret: SECRET, [custom]: () => print(inner) })));
    expect(text).toBe("[Unreadable]");
  });
});

test("a toString that a program wrote is still the text of its value, and a failing one gives way", () => {
  const id = { toString: () => "42", [custom]: () => "Id(42)" };
  expect([format("{0} {0!r}", id), strobj(id), pformat(id)]).toEqual(["42 Id(42)", "42", "Id(42)"]);
  expect(strobj({ ...id, secret: SECRET, toString: fail })).toBe("Id(42)");
});

test("a subclass's toString comes before the hook that it inherits", () => {
  const id = Object.assign(hiding(Object, []), { toString: () => "42" });
  expect([format("{}", id), strobj(id)]).toEqual(["42", "42"]);
});

test("a hook may show only the start of a string", () => {
  const token = { [custom]: (_depth, _options, show) => show({ token: SECRET }, { maxStringLength: 2 }) };
  expect(pformat(token)).toBe('{ token: "hu"… 5 more }');
});

test("an error's non-enumerable fields show only where they are the language's own", () => {
  const hidden = { error: { value: SECRET }, errors: { value: { SECRET } }, suppressed: { value: SECRET } };
  const error = Object.defineProperties(new Error("no"), hidden);
  expect(inspect(error)).not.toContain(SECRET);
  expect(pformat(error)).toBe("[Error: no]");
  class SuppressedError extends Error {}
  const both = Object.defineProperties(new SuppressedError(), {
    error: { value: 1 },
    suppressed: { value: 2 },
  });
  expect(pformat(both)).toBe("[SuppressedError] { error: 1, suppressed: 2 }");
});

test("our own hooks come first, and build on Node's", () => {
  const token = { secret: SECRET, [custom]: () => "Token", pprint: () => `<${pformat(token)}>` };
  expect(pformat([token, { ...token, pprint: fail }])).toBe("[<Token>, Token]");
});

test("the hook gets the depth that is left, Node's options and an inspect", () => {
  const hook = vi.fn(() => "");
  const value = { [custom]: hook };
  inspect([value], { depth: 2 });
  pformat([value], { depth: 3 });
  const [[nodeDepth, nodeOptions], [depth, options, given]] = hook.mock.calls;
  expect([depth, options.depth]).toEqual([nodeDepth, nodeOptions.depth]);
  expect(Object.keys(options).sort()).toEqual(Object.keys(nodeOptions).sort());
  expect([options.stylize("a", "special"), given.custom, hook.mock.contexts[1]]).toEqual([
    "a",
    custom,
    value,
  ]);
  expect(given({ a: { b: [1] } }, { depth: 0 })).toBe("{ a: { … 1 more } }");
  expect(given([[1, 2]], { depth: null, maxArrayLength: 1 })).toBe("[[1, … 1 more]]");
});

test("what a hook returns in place of text is laid out, and its own object is shown as it is", () => {
  const view = { secret: SECRET, [custom]: () => ({ name: "Ada", key: "***" }) };
  expect(pformat([view], { width: 20 })).toBe('[\n  {\n    name: "Ada",\n    key: "***"\n  }\n]');
  expect(pformat([{ [custom]: () => null }, { [custom]() {} }])).toBe("[null, undefined]");
  expect(
    pformat(
      hiding(Object, [], function () {
        return this;
      }),
    ),
  ).toBe(`Safe { secret: "${SECRET}" }`);
});

test("a hook may ask for the default text of its own object", () => {
  class Point {
    x = 1;
    [custom]() {
      return `<${pformat(this)}>`;
    }
  }
  expect(pformat([new Point()])).toBe("[<Point { x: 1 }>]");
});

test("hooks that inspect a heavily shared graph stop at maxLength", () => {
  const graph = nested(60, (inner) => ({
    [custom]: (_depth, _options, show) => `(${show(inner)} ${show(inner)})`,
  }));
  expect(pformat(graph, { maxLength: 500 })).toHaveLength(500);
});

test("a hook's text cannot act on the terminal", () => {
  expect(pformat({ [custom]: () => "\x1b[2J\n" })).toBe("\\u001b[2J\\n");
});

test("Node's AssertionError keeps the form of an error", () => {
  expect(pformat(new AssertionError({ message: "no" }))).toMatch(/^\[AssertionError: no\] \{\n/);
});

test("a program's own AssertionError keeps its hook", () => {
  const classOver = (Base) =>
    class AssertionError extends Base {
      code = "ERR_ASSERTION";
      [custom]() {
        return "Hidden";
      }
    };
  const errors = [new (classOver(Error))(SECRET), new (classOver(AssertionError))({ message: SECRET })];
  expect(pformat(errors)).toBe("[Hidden, Hidden]");
});
