import { expect, test, vi } from "vitest";
import { Formatter } from "../formatter.js";
import { outcome } from "../input/format-error.fixture.js";
import { readSpec } from "./read-spec.js";

test.each([
  ["", "", undefined, "--"],
  ["4", "", undefined, "  --"],
  ["04.1f", "f", "right", "  --"],
  ["*=4n", "n", "right", "**--"],
  ["4dur", "dur", "left", "--  "],
  ["^4bytes", "bytes", "center", " -- "],
])("%j has the type %j, aligns %s, and pads a stand-in as %j", (spec, type, align, padded) => {
  const reading = readSpec(spec);
  expect([reading.type, reading.align, reading.pad("--")]).toEqual([type, align, padded]);
});

test("it writes as formatValue does", () => {
  expect(readSpec(",.1f").write(1234.56)).toBe("1,234.6");
  expect(outcome(() => readSpec("d").write("1"))).toMatchObject({ code: "INVALID_VALUE", template: "d" });
});

test("a formatter from another copy gives its types, and not its escape", async () => {
  vi.resetModules();
  const other = await import("../formatter.js");
  expect(other.Formatter).not.toBe(Formatter);
  const types = { zip: { align: "right", write: (code) => `<${code}>` } };
  const { type, align, write } = readSpec("4zip", new other.Formatter({ types, escape: () => "escaped" }));
  expect([type, align, write(1)]).toEqual(["zip", "right", " <1>"]);
});

test.each([null, {}, "de"])("%o is no formatter", (formatter) => {
  expect(() => readSpec("", formatter)).toThrow(TypeError);
});
