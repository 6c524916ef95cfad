import { compile, type FormatArgs, Formatter, format, type SprintfArgs, sprintf } from "@fmt/core";

declare function some<Value>(): Value;

// With the types of the call, a wrapper checks as `format` does.
export function log<T extends string, Args extends unknown[]>(template: T, ...args: FormatArgs<T, Args>) {
  return format(template, ...args) + new Formatter().format(template, ...args) + compile(template)(...args);
}
export function warn<T extends string, Args extends unknown[]>(template: T, ...args: FormatArgs<T, Args>) {
  return log(template, ...args);
}
warn("{name} {age:d}", some<{ name: string; age?: number }>());
warn("{} {}", ...some<number[]>());
warn("{name} {age:d}", { name: "Ada" }); // error: Cannot read age in {age:d}
warn("{} {}", 1); // error: expected 2 arguments, got 1

export function printf<T extends string, Args extends unknown[]>(template: T, ...args: SprintfArgs<T, Args>) {
  return sprintf(template, ...args);
}
printf("%d", 1);
printf("%d", "1"); // error: expected a number

// Without them, the arguments are a plain tuple.
export function say<T extends string>(template: T, ...args: FormatArgs<T>) {
  return format(template, ...args);
}
say("none");
say(some<string>(), 1, 2);
say("{} {:.2f} {:%Y} {:td}", null, 1n, new Date(), { days: 1 });
say("{2:{0}d}", 4, "unused", 1);
say("{user.name} {user.age:d} {n}", { user: { name: "Ada", age: 36, surplus: 1 }, n: 1, surplus: 2 });
say("{message}", new Error());
say("{a:d}", new Map([["a", 1]]));
say("{0[0]:d} {0.length} {1[0]} {1.length:d}", some<readonly number[]>(), "text");
say("{0[0]:d} {0[1]:s}", [1, "a"]);
say(some<"one item" | "{:d} items">(), 2);
export const generic = <N extends number, T>(count: N, anything: T) => say("{:d} {}", count, anything);
say("{:.2f}", "3"); // error: 'string' is not assignable
say("{} {}", 1); // error: Expected 3 arguments
say("{name} {age:d}", { name: "Ada" }); // error: 'age' is missing
say("{0[0]:d}", ["a"]); // error: not assignable
say("{:q}", 1); // error: Formattable
say("{", 1); // error: expected a closing }

export function sayf<T extends string>(template: T, ...args: SprintfArgs<T>) {
  return sprintf(template, ...args);
}
sayf("%*d %s", 4, 1, null);
sayf("%(n)d", { n: 1 });
sayf("%2$d %1$s", 1, "a"); // error: 'string' is not assignable

const MESSAGES = { greeting: "Hello {name}", count: "{:d} items" } as const;
export function translate<Key extends keyof typeof MESSAGES>(
  key: Key,
  ...args: FormatArgs<(typeof MESSAGES)[Key]>
) {
  return format(MESSAGES[key], ...args);
}
translate("count", 2);
translate("greeting", { nmae: "Ada" }); // error: 'name' is missing

// The functions still fit where a plain one is wanted.
export const unchecked: ((template: string, ...args: unknown[]) => string)[] = [format, sprintf];

export const stored: FormatArgs<"{:s} {n:d}"> = ["a", { n: 1 }];
format("{:s} {n:d}", ...stored);
