import {
  compose,
  createRegistry,
  type FlexDecorator,
  flexDecorator,
  preserve,
  unwrap,
} from "@fmt/decorators";
import { typeOf } from "./same.js";

const scale = flexDecorator(
  (fn, { by = 2 } = {}) =>
    (...args) =>
      by * fn(...args),
);
const traced = flexDecorator(
  (fn) =>
    function (...args) {
      return fn.apply(this, args);
    },
);
const tagged = flexDecorator((_fn, _options: { name: string }) => {});
const named = flexDecorator((_fn, _options, { kind, name }) => void typeOf(name + kind).is<string>());
const levelled = flexDecorator((_fn, _level?: number) => {});
const numeric = flexDecorator((fn: (n: number) => number) => (n: number) => fn(n) + 1);
const extended = flexDecorator((Base: new () => object) => class extends Base {});
const generic = flexDecorator(<F extends (...args: never[]) => unknown>(fn: F, _label?: string) => fn);
export const annotated: FlexDecorator<{ by?: number } | undefined> = scale;

// @ts-expect-error: a replacement is a function
flexDecorator(() => 42);

declare function identity<T>(value: T): T;
declare function parse(text: string): number;
declare function parse(value: number): string;
declare function bound(this: { size: number }, extra?: number): number;
declare function half(n: number): number;

// Signatures, generics, overloads and `this` survive every function form.
typeOf(scale(identity)).is<typeof identity>();
typeOf(scale()(identity)).is<typeof identity>();
typeOf(scale({ by: 3 })(identity)).is<typeof identity>();
typeOf(scale(identity, { by: 3 })).is<typeof identity>();
typeOf(scale(parse)).is<typeof parse>();
typeOf(scale({ by: 3 })(parse)).is<typeof parse>();
typeOf(scale(parse, { by: 3 })).is<typeof parse>();
typeOf(traced(bound)).is<typeof bound>();
typeOf(traced()(bound)).is<typeof bound>();
typeOf(traced(<T>(value: T) => [value])("a" as string)).is<string[]>();
typeOf(tagged(identity, { name: "a" })).is<typeof identity>();
typeOf(levelled(2)(named(generic(parse, "a")))).is<typeof parse>();
typeOf(numeric(half)).is<typeof half>();
typeOf(compose(scale, traced(), tagged({ name: "a" }))(identity)).is<typeof identity>();
typeOf(compose(scale, <F>(fn: F) => fn)()(parse)).is<typeof parse>();
typeOf(unwrap(scale(parse))).is<typeof parse>();
typeOf(preserve((n: number) => `${n}`, half)).is<(n: number) => string>();

export function insideGenericCode<F extends (n: number) => number>(fn: F): F[] {
  return [scale(fn), scale()(fn), scale({ by: 3 })(fn), scale(fn, { by: 3 }), numeric(fn)];
}

// @ts-expect-error: an option of the wrong type
scale({ by: "3" });
// @ts-expect-error: the same, after the target
scale(half, { by: "3" });
// @ts-expect-error: a misspelt option
scale(half, { by: 3, bye: 3 });
// @ts-expect-error: the same, where the options are not an object
levelled("high");
// @ts-expect-error: options where none are taken
traced(half, { by: 3 });
// @ts-expect-error: required options are missing
tagged(half);
// @ts-expect-error: the same, with parentheses
tagged();
// @ts-expect-error: the same, inside compose
compose(scale, tagged)(half);
// @ts-expect-error: not a function
scale()("text");
// @ts-expect-error: not the function that the decorator is written for
numeric((text: string) => text);
// @ts-expect-error: not a class
extended(half);

@extended
@named()
export class Shapes<Item> {
  static count = 0;
  items: Item[] = [];

  @scale bare(n: number) {
    return n;
  }
  @scale() called(n: number) {
    return n;
  }
  @scale({ by: 3 }) @traced @tagged({ name: "a" }) stacked(n: number) {
    return n;
  }
  @compose(traced, scale({ by: 3 })) composed(n: number) {
    return n;
  }
  @traced map<Mapped>(convert: (item: Item) => Mapped): Mapped[] {
    return this.items.map(convert);
  }
  @traced self(): this {
    return this;
  }
  @traced async load(): Promise<Item[]> {
    return this.items;
  }
  @traced get first(): Item | undefined {
    return this.items[0];
  }
  @scale({ by: 3 }) static make(n: number) {
    return n;
  }
  @scale static arrow = (n: number) => n;
  @scale({ by: 3 }) static otherArrow = (n: number) => n;
  @numeric protected fits(n: number) {
    return n;
  }

  overloaded(text: string): number;
  overloaded(value: number): string;
  @traced overloaded(value: string | number): string | number {
    return value;
  }

  // @ts-expect-error: required options are missing
  @tagged missing() {}
  // @ts-expect-error: an option of the wrong type
  @scale({ by: "3" }) wrong() {}
  // @ts-expect-error: not the method that the decorator is written for
  @numeric misfit(text: string) {
    return text;
  }
  // @ts-expect-error: a decorator for classes
  @extended method() {}
  // @ts-expect-error: a field that holds no function
  @scale size = 1;
  // @ts-expect-error: the same, if static
  @scale static limit = 1;
}

// @ts-expect-error: a decorator for functions
@numeric
export class NotCallable {}

// @ts-expect-error: required options are missing
@tagged
export class Untagged {}

const shapes = new Shapes<string>();
typeOf(shapes.map((item) => item.length)).is<number[]>();
typeOf(shapes.overloaded(1)).is<string>();
typeOf(shapes.first).is<string | undefined>();
typeOf(named(Shapes)).is<typeof Shapes>();

const steps = createRegistry<(n: number) => number>();
typeOf(steps.register(half)).is<typeof half>();
typeOf(steps.get("half")).is<((n: number) => number) | undefined>();
typeOf([...steps]).is<((n: number) => number)[]>();
// @ts-expect-error: not what the registry holds
steps.register((text: string) => text);
