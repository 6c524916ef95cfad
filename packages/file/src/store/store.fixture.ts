import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";

/** The tests that every built-in store must pass. `create` makes an empty one. */
export function testStore(create) {
  const contents = (file) => [...file.pread(0, 100).buffer];

  test("pwrite takes any binary data, and only the part that a view covers", () => {
    const file = create();
    const { buffer } = Uint8Array.of(1, 2, 3, 4);
    const foreign = runInNewContext("Uint8Array.of(9).buffer");
    const sizes = [buffer, new Uint16Array(buffer, 2), new DataView(buffer, 1, 1), foreign].map((data) =>
      file.pwrite(file.size(), data),
    );
    expect(sizes).toEqual([4, 2, 1, 1]);
    expect(contents(file)).toEqual([1, 2, 3, 4, 3, 4, 2, 9]);
  });

  test("pread fills a given buffer, and gives nothing past the end", () => {
    const file = create();
    file.pwrite(0, Uint8Array.of(1, 2, 3));
    const buffer = Uint8Array.of(7, 7, 7, 7);
    expect(file.pread(1, 4, buffer).buffer).toBe(buffer);
    expect([...buffer]).toEqual([2, 3, 7, 7]);
    expect([2, 3, 9].map((offset) => file.pread(offset, 4).bytesRead)).toEqual([1, 0, 0]);
  });

  test("truncate only shortens, and what it cut does not come back in a gap", () => {
    const file = create();
    file.pwrite(0, Uint8Array.of(1, 2, 3));
    expect([file.truncate(9), file.truncate(1), file.pwrite(9, new Uint8Array()), file.size()]).toEqual([
      3, 1, 0, 1,
    ]);
    file.pwrite(2, Uint8Array.of(4));
    expect(contents(file)).toEqual([1, 0, 4]);
  });

  test.each([
    ["pread", [0, 4, new Uint8Array(3)], RangeError],
    ["pread", [0, 1, [0]], TypeError],
    ["pread", [-1, 1], RangeError],
    ["pread", [0], TypeError],
    ["pwrite", [0.5, new Uint8Array(1)], RangeError],
    ["pwrite", [0, "text"], TypeError],
    ["truncate", [-1], RangeError],
  ])("%s refuses %j", (method, args, type) => {
    expect(() => create()[method](...args)).toThrow(type);
  });
}
