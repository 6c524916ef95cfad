import { isDeepStrictEqual } from "node:util";
import { type BinaryData, MemFile, type PreadResult } from "@fmt/file";

export type Step = readonly [method: string, args: readonly unknown[], result: unknown];

/** Steps that CPython took on a file, with its bytes before and after, in hex. */
export interface StepsCase {
  readonly start: string;
  readonly mode: string;
  readonly steps: readonly Step[];
  readonly end: string;
}

/** Every size up to that of the longest write, then larger ones and the default. */
const BUFFER_SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 16, 64, -1];

/** Gives and takes one byte at a time. */
class TricklingFile extends MemFile {
  override pread(offset: number, size: number, buffer?: Uint8Array): PreadResult {
    return super.pread(offset, Math.min(size, 1), buffer);
  }

  override pwrite(offset: number, data: BinaryData): number {
    return super.pwrite(offset, (data as Uint8Array).subarray(0, 1));
  }
}

export const fromHex = (hex: string): Uint8Array => Buffer.from(hex, "hex");
export const toHex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

/** Runs a case at every buffer size, on both kinds of store, and reports the first run that disagrees. */
export function atEveryBufferSize(
  expected: unknown,
  { start, mode }: Pick<StepsCase, "start" | "mode">,
  run: (file: MemFile, buffering: number) => unknown,
): { expected: unknown; actual: unknown } {
  let actual: unknown;
  for (const buffering of mode.includes("b") ? [0, ...BUFFER_SIZES] : BUFFER_SIZES) {
    for (const Store of [MemFile, TricklingFile]) {
      actual = run(new Store(fromHex(start)), buffering);
      if (!isDeepStrictEqual(actual, expected))
        return { expected, actual: { buffering, store: Store.name, actual } };
    }
  }
  return { expected, actual };
}

/** Takes the steps of a case on the handle that `open` gives, with `extras` for those that are not methods. */
export function replay(
  item: StepsCase,
  open: (file: MemFile, buffering: number) => { handle: { close(): void }; extras: object },
): { expected: unknown; actual: unknown } {
  const expected = { results: item.steps.map(([, , result]) => result), end: item.end };
  return atEveryBufferSize(expected, item, (file, buffering) => {
    const { handle, extras } = open(file, buffering);
    const results = item.steps.map(([method, args]) => {
      try {
        const result = Reflect.apply(Reflect.get(method in extras ? extras : handle, method), handle, args);
        return result instanceof Uint8Array ? toHex(result) : (result ?? null);
      } catch (error) {
        const { code, name } = error as NodeJS.ErrnoException;
        return { error: code ?? name };
      }
    });
    handle.close();
    return { results, end: toHex(file.bytes) };
  });
}
