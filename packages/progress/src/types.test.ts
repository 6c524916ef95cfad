import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPILERS, typeErrors } from "@fmt/presets/type-check";
import { expect, onTestFinished, test } from "vitest";

const entry = fileURLToPath(new URL("../dist/index.js", import.meta.url));

const CONSUMER = `
import { PrintCounter, ProgressBar, ProgressGroup, track, trackAll } from ${JSON.stringify(entry)};

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(value: Actual, ...same: Same<Actual, Expected> extends true ? [] : [never]) => void;

declare const sync: Iterable<string>;
declare const async: AsyncIterable<number>;
declare const both: Iterable<string> & AsyncIterable<number>;
declare const either: Iterable<string> | AsyncIterable<string>;
declare const loose: any;

for (const item of track([1, 2])) is<number>()(item);
for (const item of track(new Map([["a", 1]]))) is<[string, number]>()(item);
for (const item of track("text")) is<string>()(item);
for (const item of track(new Uint8Array(1))) is<number>()(item);
for (const item of track(sync)) is<string>()(item);
for (const item of track(both)) is<string>()(item);
for (const item of track(loose)) is<any>()(item);
for await (const item of track(async)) is<number>()(item);
for await (const item of track(both as Iterable<unknown> & AsyncIterable<number>)) is<number>()(item);
for await (const item of track(either)) is<string>()(item);
for await (const item of track(loose)) is<any>()(item);
for await (const item of track([Promise.resolve(1)])) is<number>()(item);
const generic = <Item, Items extends readonly Item[]>(items: Items): Item[] => [...track(items)];
// @ts-expect-error
for (const item of track(async));
// @ts-expect-error
for (const item of track(either));
// @ts-expect-error
track(5);

using counter = new PrintCounter({ format: ({ count, files }) => String(count + files) });
using group = new ProgressGroup();
using bar: ProgressBar = group.add({ format: ({ label, bar }) => label.trim() + bar });
is<[number, string]>()(await trackAll([Promise.resolve(1), "a"]));
is<number[]>()(await trackAll([1, 2].map(async (n) => n)));
is<number[]>()(await trackAll(new Set([Promise.resolve(1)])));
is<number | undefined>()(bar.total);
bar.total = null;
bar.fail(new Error());
try {} catch (error) { bar.fail(error); }
interface Tally { files: number }
declare const tally: Tally;
for (const progress of [counter, bar]) progress.inc(1, tally);
// @ts-expect-error
bar.inc(1, { rate: 1 });
// @ts-expect-error
counter.inc(1, { files: "1" });
// @ts-expect-error
[1, 2].forEach(counter.inc);
// @ts-expect-error
new PrintCounter({ printEveryTime: 30 });
// @ts-expect-error
process;
`;

test.each(COMPILERS)(
  "the declarations serve a consumer with no platform types on TypeScript %s",
  async (compiler) => {
    const folder = mkdtempSync(join(tmpdir(), "consumer-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "consumer.mts");
    writeFileSync(file, CONSUMER);
    expect(await typeErrors(compiler, [file], ["--lib", "es2022", "--skipDefaultLibCheck"])).toEqual([]);
  },
);
