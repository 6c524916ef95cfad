import { createRequire } from "node:module";
import * as imported from "@fmt/all";
import { describe, expect, test, vi } from "vitest";

const required = createRequire(import.meta.url)("@fmt/all");

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test("`import` and `require` load two copies", () => {
  expect(required.FormatError).not.toBe(imported.FormatError);
});

describe.each([
  { name: "imported, then required", one: imported, other: required },
  { name: "required, then imported", one: required, other: imported },
])("$name", ({ name, one, other }) => {
  test("errors are instances of both", () => {
    expect(thrownBy(() => one.format("{"))).toBeInstanceOf(other.FormatError);
    expect(thrownBy(one.guard(() => 1, { when: () => false }))).toBeInstanceOf(other.GuardError);
  });

  test("a Format and a compiled template style a line", () => {
    const stack = new one.Format(2, 3);
    expect(stack).toBeInstanceOf(other.Format);
    const lines = (api, fmt) => String(new api.Line(["a", "b"], { fmt }));
    for (const fmt of [stack, one.compile("<{}>")]) expect(lines(other, fmt)).toBe(lines(one, fmt));
  });

  test("a Formatter serves a table", () => {
    const formatter = new one.Formatter({ locale: "de-DE" });
    expect(other.table([[1234.5]], { formatter, columns: [{ key: 0, format: ".1Lf" }] })).toBe("1.234,5");
  });

  test("a document takes in another", () => {
    expect(String(new other.Document().append(new one.Document().write("a")))).toBe("a");
  });

  test("a message nests in another", () => {
    expect(other.markup("**{}**", one.mark.italic("a")).render("telegram")).toBe("<b><i>a</i></b>");
  });

  test("a registered printer is used", () => {
    class Secret {}
    one.pprint.register(Secret, () => "hidden");
    expect([other.pformat(new Secret()), other.format("{!r}", new Secret())]).toEqual(["hidden", "hidden"]);
  });

  test("a wrapper is unwrapped, and its cache is cleared", () => {
    let calls = 0;
    const count = () => ++calls;
    const remembered = one.memoize(count);
    expect(other.unwrap(remembered)).toBe(count);
    remembered("a");
    other.forget(remembered, ["a"]);
    remembered("a");
    other.clearCache(remembered);
    expect(remembered("a")).toBe(3);
  });

  test("a misspelt setting gets one warning", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const key = name.startsWith("imported") ? "bordr" : "borer";
    for (const api of [one, other]) api.table([[1]], { [key]: "box" });
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
  });
});
