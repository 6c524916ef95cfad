import { Formatter, type FormatterOptions } from "@fmt/core";

const plain = new Formatter({ width: "codepoints" });
plain.format("{:d}", 1);
plain.format("{:d}", "1"); // error: expected a number
plain.format("{:up}", "a"); // error: there is no type up
plain.compile("{"); // error: expected a closing }
plain.formatValue("1", "d"); // error: expected a number
plain.sprintf("%d", "1"); // error: expected a number
new Formatter().format("{:up}", "a"); // error: there is no type up

// Types of its own.
export const custom = new Formatter({
  types: {
    up: (value) => String(value).toUpperCase(),
    zip: (code: number) => String(code),
    d: (day: Date) => day.toISOString(),
    point: (point: { kind: "flat"; at: [number, number] }) => point.kind,
    side: (side: "left" | "right") => side,
    rule: () => "---",
  },
});
custom.format("{:>4up} {:*^9zip} {:d} {:+d} {:.2f}", null, 1, new Date(), 1, 2);
custom.format("{:point} {:side} {:rule}", { kind: "flat", at: [1, 2], surplus: 1 }, "left", 0);
custom.format("{:{}up} {:{}}", "a", 4, 1, "zip");
custom.compile("{!r:up}")(1);
custom.formatValue(1, "zip");
custom.format("{:zip}", "1"); // error: in {:zip}: expected what the function for type zip takes
custom.format("{:side}", "up" as const); // error: type side
custom.format("{:point}", { kind: "flat", at: ["1", "2"] }); // error: type point
custom.format("{:point}", { at: [1, 2], surplus: 1 }); // error: type point
custom.format("{:.2up}", "a"); // error: there is no type up
custom.format("{:down}", "a"); // error: there is no type down
custom.compile("{:zip}")("1"); // error: type zip
custom.formatValue("1", "zip"); // error: type zip
custom.formatField(1, "zip");
new Formatter({ types: { count: () => 1 } }); // error: 'number' is not assignable to type 'string'

// Types from an interface, some of them optional or of a type that holds itself.
interface Tree<Leaf> {
  leaf: Leaf;
  branches: Tree<Leaf>[];
}
interface Writers {
  tree(tree: Tree<number>): string;
  sum?: (counts: Record<string, number>) => string;
}
declare const writers: Writers;
declare const sparse: Tree<number | null> & { surplus: 1 };
new Formatter({ types: writers }).format("{:tree} {:sum}", sparse, { a: sparse.leaf });
new Formatter({ types: writers }).format("{:sum}", { a: "1" }); // error: type sum

// Types that the compiler cannot list.
declare const options: FormatterOptions;
new Formatter(options).format("{:anything}", 1);
new Formatter(options).format("{} {}", 1); // error: expected 2 arguments

// Subclasses.
class Dashes extends Formatter {
  override formatField(value: unknown, spec: string) {
    return value === null ? "-" : super.formatField(value, spec);
  }
  twice(value: number): string {
    return this.format("{0:d} {0:d}", value) + super.format("{:d}", null);
  }
}
new Dashes().format("{:.1f} {:anything} {!r:d}", null, 1, 2);
new Dashes().compile("{:d}")(null);
new Dashes().formatValue(null, "d");
new Dashes().format("{name}", {}); // error: Cannot read name
new Dashes().sprintf("%d", null); // error: expected a number

class Loud extends Formatter<{ up: (text: string) => string }> {
  constructor() {
    super({ types: { up: (text) => text.toUpperCase() } });
  }
}
new Loud().format("{:up}", "a");
new Loud().format("{:d}", "a"); // error: expected a number

export const all: Formatter[] = [plain, custom, new Formatter(options), new Dashes(), new Loud()];
export const annotated: Formatter = new Formatter({ types: { up: (value) => String(value) } });
export const bound = custom.compile("{:zip}");
export function viaParameter<Own extends Formatter>(formatter: Own): string {
  return formatter.format("{:d}", 1);
}
