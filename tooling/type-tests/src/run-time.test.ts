// The compiler's verdicts on generated calls, held against what those calls do when they run.
import { compile, FORMAT, FormatError, Formatter, format, formatValue, sprintf } from "@fmt/core";
import { COMPILERS } from "@fmt/presets/type-check";
import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenClaims, withFiles } from "./claims.js";

const PRELUDE = `import { compile, FORMAT, Formatter, format, formatValue, sprintf } from "@fmt/core";
  const own = new Formatter({ types: { zip: (code: number) => code.toFixed(), "+f": () => "", usd: { write: () => "" } } });`;
const own = new Formatter({
  types: { zip: (code) => code.toFixed(), "+f": () => "", usd: { write: () => "" } },
});

/** Each value by its source text. */
const VALUES = {
  "65": 65,
  "1.5": 1.5,
  "7n": 7n,
  '"s"': "s",
  true: true,
  null: null,
  "new Date(0)": new Date(0),
  "{ days: 1 }": { days: 1 },
  "[[4], [5]]": [[4], [5]],
  '{ a: { b: 3, 0: "t" }, b: 2, "}": 1, ":": 1 }': { a: { b: 3, 0: "t" }, b: 2, "}": 1, ":": 1 },
  'new Map([["a", 1]])': new Map([["a", 1]]),
};
const SELF_FORMATTING = { '{ [FORMAT]: () => "" }': { [FORMAT]: () => "" } };

const oneOf = (words) => fc.constantFrom(...words.split(" "));
const maybe = (part) => fc.oneof(fc.constant(""), part);
const rarely = (part) => fc.oneof({ arbitrary: fc.constant(""), weight: 5 }, part);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const runOf = (part, maxLength) => fc.array(part, { minLength: 1, maxLength }).map((texts) => texts.join(""));

const spec = fc.oneof(
  { arbitrary: runOf(oneOf("% %Y %-d %:z %% %q < ^ 0 9 . , z ( ) d s i 😀"), 4), weight: 1 },
  {
    arbitrary: joined(
      maybe(joined(maybe(oneOf("* 0 < = % : ! [ . z 😀 日 \n")), oneOf("< > ^ ="))),
      rarely(fc.constantFrom("+", "-", " ")),
      ...["z", "#", "0"].map((flag) => rarely(fc.constant(flag))),
      maybe(oneOf("1 12 007")),
      rarely(oneOf(", _")),
      rarely(oneOf(".0 .12 ._ .3,")),
      rarely(oneOf("(1) (1.) (.5) (1.05)")),
      maybe(oneOf("b c d e E f F g G n o s x X % si sib iec td rd bytes compact dur ago Ld Lf zip usd +f q")),
    ),
    weight: 4,
  },
);
const field = joined(
  fc.constant("{"),
  maybe(oneOf("0 1 00 a b days")),
  rarely(runOf(oneOf(".a .b .0 .length [0] [01] [a] [}] [:]"), 2)),
  rarely(oneOf("!r !s !a")),
  maybe(joined(fc.constant(":"), rarely(oneOf("{} {0} {b} {!s:.1} .{} {{}}")), maybe(oneOf("d f s i >9")))),
  fc.constant("}"),
);
const slot = joined(
  fc.constant("%"),
  rarely(oneOf("(a) (b) (days) ((a)) 1$ 2$ 01$")),
  rarely(oneOf("- + # 0 -0")),
  maybe(oneOf("9 * *1$")),
  rarely(oneOf(". .2 .* .*2$")),
  rarely(oneOf("h l L")),
  oneOf("a c d e E f F g G i o r s u x X %"),
);
const braceNoise = runOf(oneOf("{ { } } {} {{ }} : ! r [ ] . 0 a"), 7);
const percentNoise = runOf(oneOf("% % %s ( ) $ * . 0 1 l d a"), 6);

const value = (values) => fc.constantFrom(...Object.entries(values));
const args = fc.array(fc.oneof(fc.constant(["2", 2]), value({ ...VALUES, ...SELF_FORMATTING })), {
  maxLength: 3,
});
const quote = JSON.stringify;

/** A call as its source text, and a function that makes it. */
const callOf = (callee, run, template) =>
  fc.tuple(template, args).map(([text, entries]) => ({
    source: callee(quote(text), entries.map(([source]) => source).join(", ")),
    run: () => run(text, ...entries.map(([, each]) => each)),
  }));

const specCallOf = (callee, run) =>
  fc.tuple(value(VALUES), spec).map(([[source, each], text]) => ({
    source: `${callee}(${source}, ${quote(text)})`,
    run: () => run(each, text),
  }));

// `compile` stands for `format` here, since it lets surplus arguments pass as the run time does.
const CALLS = {
  specs: specCallOf("formatValue", formatValue),
  "specs with custom types": specCallOf("own.formatValue", own.formatValue.bind(own)),
  "templates in braces": callOf(
    (text, rest) => `compile(${text})(${rest})`,
    format,
    fc.oneof(runOf(fc.oneof(field, field, oneOf("{{ }} : [")), 3), braceNoise),
  ),
  "% templates": callOf(
    (text, rest) => `sprintf(${text}, ${rest})`,
    sprintf,
    fc.oneof(runOf(slot, 2), percentNoise),
  ),
};

function errorCode(run) {
  try {
    run();
    return undefined;
  } catch (error) {
    return error instanceof FormatError ? error.code : error.name;
  }
}

/** The first `count` distinct calls that end in `code` when they run. */
function sampleEndingIn(calls, code, count) {
  const sources = new Set();
  for (const { source, run } of fc.sample(calls, count * 40)) {
    if (errorCode(run) === code) sources.add(source);
    if (sources.size === count) return [...sources];
  }
  throw new Error(`Expected ${count} calls that end in ${code}, got ${sources.size}`);
}

const templateCalls = (callee, run, template) =>
  template.map((text) => ({ source: `${callee}(${quote(text)})`, run: () => run(text) }));

const working = Object.values(CALLS).flatMap((calls) => sampleEndingIn(calls, undefined, 300));

const unreadable = [
  templateCalls("compile", compile, fc.oneof(runOf(field, 3), braceNoise)),
  templateCalls("sprintf", sprintf, fc.oneof(runOf(slot, 3), percentNoise)),
].flatMap((calls) => sampleEndingIn(calls, "INVALID_TEMPLATE", 200));

// The message for an unknown type lists all the others, so a new one is tried with no change here.
const typeNames = (() => {
  try {
    return format("{:q}", 1);
  } catch (error) {
    return error.message.split("types ")[1].split(" ");
  }
})();

/** Each type with each option, and a claim of an error where the run time refuses the pair. */
const pairs = typeNames.flatMap((type) =>
  ["", "=", "+", "z", "#", "0", ",", "_", ".2", "._", "(2)", "L", ",L"].map((option) => {
    const value = type === "s" ? "text" : type === "n" ? 1.5 : 65;
    const isRefused = errorCode(() => formatValue(value, option + type)) !== undefined;
    return `formatValue(${quote(value)}, "${option}${type}"); ${isRefused ? "// error: Cannot format" : ""}`;
  }),
);

const source = [
  PRELUDE,
  ...working,
  ...pairs,
  ...unreadable.map((call) => `${call} // error: Cannot read the template`),
].join("\n");

test.each(COMPILERS)(
  "TypeScript %s accepts calls that work, and refuses unreadable templates and options that a type does not take",
  async (compiler) => {
    const broken = await withFiles([source], (file) => brokenClaims(compiler, [file]));
    const lineOf = (error) => source.split("\n")[/\((\d+),/.exec(error)?.[1] - 1];
    expect(broken.map((error) => `${lineOf(error)}\n${error}`)).toEqual([]);
  },
);
