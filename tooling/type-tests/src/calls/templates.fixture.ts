import { compile, FORMAT, format, formatValue, Styler } from "@fmt/core";

// Automatic, numbered and named fields.
format("no fields");
format("{} {}", 1, "a");
format("{1} {0} {1}", 1, "a");
format("{2}", "unused", "unused", 3);
format("{007:d}", 0, 1, 2, 3, 4, 5, 6, 7);
format("{name} is {age:d}", { name: "Ada", age: 36, surplus: true });
format("{} {name}", 1, { name: "Ada" });
format("{1} {name}", 0, 1, { name: "Ada" });
format("{1e3} {a b} {-1}", { "1e3": 1, "a b": 2, "-1": 3 });
format("{} {}", 1); // error: Cannot find the argument for {}: expected 2 arguments, got 1
format("{0} {2}", 1, 2); // error: for {2}: expected 3 arguments, got 2
format("{name}"); // error: for {name}: expected 1 argument, got 0
format("{}", 1, 2); // error: Cannot use every argument: expected 1 argument, got 2
format("{name} is {age:d}", { name: "Ada" }); // error: Cannot read age in {age:d}: there is no such property
format("{name}", {}); // error: Cannot read name
format("{length}", "abc"); // error: expected an object or a Map, got a string
format("{} {0}", 1); // error: at {0}: expected all fields to be numbered
format("{0:{}}", 1, 2); // error: expected all fields to be numbered

// Braces and conversions.
format("{{}} {{{}}} }}{{", 1);
format("{!r:>8} {!s:.2} {!a}", 1, 2, 3);
format("{0[}]} {0[:]} {0[{]} {0[!]:d}", { "}": 1, ":": 2, "{": 3, "!": 4 });
format("{"); // error: at {: expected a closing }
format("{name is here", { name: 1 }); // error: at {name: expected a closing }
format("{0[}", [1]); // error: expected a closing }
format("{a{b}}", { a: 1 }); // error: expected a closing }
format("{}}", 1); // error: no field is open
format("{!x}", 1); // error: at {!x}: expected the conversion
format("{!r:d}", 1); // error: in {!r:d}: the conversion gives a string; expected a number
format("{0.}", {}); // error: expected a path
format("{0[0]x}", [1]); // error: expected a path

// Types and their options.
format("{:d} {:#_x} {:z.2f} {:,.1%} {:n} {:c}", 1, 2n, 3, 4n, 5, 65);
format("{:>+10.2(1.2)si} {:sib} {:iec}", 1, 2n, 3);
format("{:+td} {:rd}", 60, { days: 3 });
format("{:%d %b %Y} {:>30} {:%-d%%%:z}", new Date(), new Date(), new Date());
format("{:s} {:s} {:.3} {:08}", true, null, [1], "a");
format("{:😀^9d} {:<<9d} {:0>9td} {::>9d} {:!^9d} {:%>9d} {:[<9d} {:\n<9d}", 1, 2, 3, 4, 5, 6, 7, 8);
format("{0:d} {0:.2f} {0}", 1);
format("{:.2f}", "3"); // error: Cannot format a string in {:.2f}: expected a number or a bigint
format("{:😀^9d}", "3"); // error: expected a number or a bigint
format("{:,}", "3"); // error: expected a number or a bigint
format("{:s}", 3); // error: expected text
format("{0:d} {0:s}", 1); // error: in {0:s}
format("{:.2q}", 1); // error: in {:.2q}: there is no type q
format("{:10<}", 1); // error: there is no type <
format("{:.2d}", 1); // error: type d takes no precision
format("{:td}", "1h"); // error: expected seconds or an object
format("{:td}", { dayz: 1 }); // error: expected seconds or an object
format("{:rd}", new Date()); // error: Cannot format a Date
format("{:%Y}", 2024); // error: expected a Date
format("{:%Q}", new Date()); // error: expected directives
format("{:d}", {}); // error: expected a number

// A value that formats itself takes any spec.
const price = { [FORMAT]: (spec: string) => spec };
format("{0:cents} {0:d} {0:%Y} {0:.2d} {0:{{}}}", price);
format("{:cents} {a:cents}", { [FORMAT]: (spec) => spec }, { a: { [FORMAT]: (spec) => spec } });
format("{:cents}", {
  cents: 1,
  [FORMAT](spec) {
    return this.cents.toFixed() + spec;
  },
});
format("{!s:cents}", price); // error: there is no type cents

// Fields in a spec.
format("{:{}.{}f} {}", 1.5, 8, 2, "next");
format("{0:{fill}{align}{width}}", "a", { fill: "*", align: "^", width: 9 });
format("{:{}} {:{}d} {:{}i} {:({})si}", 1, ".2f", { days: 1 }, "t", 1, "s", 1, 1.5);
format("{:%Y{}%m} {:{}d}", new Date(), "-", new Date(), "%");
format("{:{}}", 1); // error: expected 2 arguments, got 1
format("{:{width}}", 1, { widht: 3 }); // error: Cannot read width in {width}
format("{:>{}.{}f}", "a", 8, 2); // error: expected a number or a bigint
format("{:{}q}", 1, 8); // error: there is no type q
format("{:{:{}}}", 1, 2, 3); // error: cannot have fields in its own spec

// Templates that are not one literal.
declare const text: string;
declare const branded: string & { brand: "template" };
declare const isOne: boolean;
enum Message {
  Count = "{:d} items",
}
format(text, 1, 2);
format(branded);
format(`${text}{}`, 1, 2);
format(JSON.parse(text), 1);
[].map((template) => format(template, 1));
format(isOne ? "one item" : "{:d} items", 2);
format(Message.Count, 2);
format(Message.Count, "2"); // error: expected a number
format(isOne ? "{}" : "{} {}", 1); // error: expected 2 arguments
format(1); // error: not assignable to parameter of type 'string'

// compile
compile("{name:<5}{n:>4d}")({ name: "a", n: 7 });
compile("{:cents}")(price);
compile(text)(1, 2);
[{ name: "a" }].map(compile("<{name}>")).map((line) => line.length);
[1].map(compile("{1}: {0:d} of {2.length}"));
Array.from(new Set([1]), compile("{:d}"));
Promise.resolve({ name: "a" }).then(compile("{name}"));
[1].map(isOne ? compile("{:d}") : compile("{:.1f}"));
new Styler(compile("{name} {n:d}"));
export const row = compile("{:d}");
export const typed: (count: number) => string = row;
export const mistyped: (count: string) => string = row; // error: expected a number
row("1"); // error: expected a number
row(); // error: expected 1 argument, got 0
[{ nmae: "a" }].map(compile("<{name}>")); // error: Cannot read name
compile("{"); // error: expected a closing }
compile("{} {0}"); // error: expected all fields to be numbered
compile("{:.2q}")(1); // error: there is no type q

// formatValue
formatValue("a");
formatValue(0.256, ".1%");
formatValue("a", "{<5");
formatValue("a", text);
formatValue(1, isOne ? "d" : undefined);
formatValue(price, "cents");
formatValue("3", ".2f"); // error: Cannot format a string in {:.2f}
formatValue(3, "q"); // error: there is no type q
