import {
  checkCount,
  checkFunction,
  checkOptions,
  checkString,
  expected,
  warnOfMisspelt,
} from "@fmt/core/kit";
import type { Dialect, DialectMarks } from "../model/dialect.js";

type Check = (value: unknown, name: string) => void;

/** A member is a value, or a method with a result. */
type Member = { readonly is: Check } | { readonly gives: Check };

const MEMBERS: Readonly<Record<keyof Dialect, Member>> = {
  name: { is: checkString },
  limit: { is: checkLimit },
  fullness: { gives: checkNumber },
  text: { gives: checkString },
  code: { gives: checkString },
  image: { gives: checkString },
  bold: { is: checkMarks },
  italic: { is: checkMarks },
  underline: { is: checkMarks },
  strike: { is: checkMarks },
  spoiler: { is: checkMarks },
  color: { gives: checkMarks },
  link: { gives: checkMarks },
  canLink: { gives: () => {} },
  adapt: { gives: checkSpans },
  join: { gives: checkString },
  paragraph: { gives: checkString },
  heading: { gives: checkString },
  headingLevels: { is: checkCount },
  codeblock: { gives: checkString },
  hiddenCodeblock: { gives: checkString },
  table: { gives: checkString },
  rule: { gives: checkString },
  quote: { gives: checkString },
  list: { gives: checkString },
  marker: { gives: checkString },
  gap: { gives: checkString },
};

const REQUIRED = ["name", "text"];
const SYNONYMS = { escape: "text", strikethrough: "strike", blockquote: "quote", maxLength: "limit" };

/** A user's dialect, with its members checked now and their results as they come: a slip would send "undefined". */
export function checkedDialect(dialect: Dialect): Dialect {
  warnOfMisspelt(dialect, Object.keys(MEMBERS), SYNONYMS);
  const checked: Record<string, unknown> = {};
  for (const [key, member] of Object.entries(MEMBERS)) {
    const value: unknown = dialect[key as keyof Dialect];
    if (value === undefined && !REQUIRED.includes(key)) continue;
    const name = `the dialect's ${key}`;
    if ("is" in member) {
      member.is(value, name);
      checked[key] = value;
    } else {
      checked[key] = checkedMethod(dialect, value, name, member.gives);
    }
  }
  return checked as unknown as Dialect;
}

export function checkLimit(limit: unknown, name: string): void {
  if (limit !== Infinity) checkCount(limit, name, 1, Infinity);
}

function checkedMethod(dialect: Dialect, method: unknown, name: string, checkResult: Check): unknown {
  checkFunction(method, name);
  const resultName = `the result of ${name}`;
  return (...args: unknown[]): unknown => {
    const result: unknown = Reflect.apply(method as () => unknown, dialect, args);
    checkResult(result, resultName);
    return result;
  };
}

function checkMarks(value: unknown, name: string): void {
  const { open, close } = (value ?? {}) as Partial<DialectMarks>;
  if (typeof open === "string" && typeof close === "string") return;
  throw new TypeError(expected(name, 'marks such as { open: "*", close: "*" }', value));
}

function checkSpans(value: unknown, name: string): void {
  for (const span of [value].flat()) checkOptions(span, name);
}

function checkNumber(value: unknown, name: string): void {
  if (typeof value !== "number") throw new TypeError(expected(name, "a number", value));
}
