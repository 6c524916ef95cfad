import * as fmt from "@fmt/decorators";
import { beforeAll, describe, expect, test } from "vitest";
import { MODES, tsc, withEsbuild, withSwc } from "./compilers.js";

const tag = fmt.flexDecorator(
  (fn, label = "tag") =>
    function (...args) {
      return `${label}(${fn.apply(this, args)})`;
    },
  { name: "tag" },
);

/** Runs a script that has the decorators in scope and calls `report`, and resolves to what it reported. */
async function run(script) {
  let reported: unknown;
  const scope = { ...fmt, tag, quiet: { stream: { write() {} } }, report: (value) => (reported = value) };
  new Function(...Object.keys(scope), script)(...Object.values(scope));
  return reported;
}

const everywhere = () => true;
const isStandard = ({ family }) => family === "standard";
const showsFields = ({ family, name }) => family !== "legacy" || name.startsWith("Babel");

const SPELLINGS = [
  { written: "@tag", gives: "tag(v)" },
  { written: "@tag()", gives: "tag(v)" },
  { written: '@tag("own")', gives: "own(v)" },
  { written: '@tag("a") @tag("b") @tag("c")', gives: "a(b(c(v)))" },
  { written: '@compose(tag("a"), tag("b"))', gives: "a(b(v))" },
];

const PLACES = [
  { name: "a method", member: "m() { return this.v; }", use: "a.m()" },
  {
    name: "a method with a computed key",
    member: '["m" + 1]() { return this.v; }',
    use: "a.m1()",
    // That grammar takes the key for a part of the decorator.
    where: ({ name }) => name !== "Babel, legacy",
  },
  { name: "a getter", member: "get g() { return this.v; }", use: "a.g" },
  { name: "a static method", member: "static m() { return this.v; }", use: "A.m()" },
  { name: "a static getter", member: "static get g() { return this.v; }", use: "A.g" },
  { name: "a static field", member: 'static f = () => "v";', use: "A.f()" },
  { name: "a field", member: "f = () => this.v;", use: "a.f()", where: showsFields },
  {
    name: "a field that the next one calls",
    member: "f = () => this.v; n = this.f();",
    use: "a.n",
    where: showsFields,
  },
  {
    name: "a field beside a decorated method",
    member: "f = () => this.v; @tag m() {}",
    use: "a.f()",
    where: showsFields,
  },
  {
    name: "a static field beside a decorated method",
    member: 'static f = () => "v"; @tag static m() {}',
    use: "A.f()",
  },
  {
    name: "a private field",
    member: "#f = () => this.v; m() { return this.#f(); }",
    use: "a.m()",
    where: isStandard,
  },
  {
    name: "a private method",
    member: "#m() { return this.v; } m() { return this.#m(); }",
    use: "a.m()",
    where: isStandard,
  },
];

const CALLING_FORMS = PLACES.flatMap(({ name, member, use, where = everywhere }) => {
  const classes = SPELLINGS.map(
    ({ written }) => `(() => {
      class A { v = "v"; static v = "v"; ${written} ${member} }
      return [new A(), new A()].map((a) => ${use});
    })()`,
  );
  return {
    name,
    where,
    script: `report([${classes}]);`,
    gives: SPELLINGS.map(({ gives }) => [gives, gives]),
  };
});

const BEHAVIOURS = [
  {
    name: "a class keeps new, instanceof, its name and its statics",
    script: `
      const made = [];
      @around({ before: (x) => made.push(x) }) @timed(quiet) @autoClose
      class Point { static unit = "px"; constructor(x) { this.x = x; } close() {} }
      class Pixel extends Point {}
      report([new Point(1).x, new Pixel(2) instanceof Point, Point.name, Point.unit, made]);`,
    gives: [1, true, "Point", "px", [1, 2]],
  },
  {
    name: "a static field is decorated on a class that is replaced",
    script: `
      @timed(quiet) class A { @tag("a") @tag("b") static f = () => "v"; @tag static m() {} }
      report(A.f());`,
    gives: "a(b(v))",
  },
  {
    name: "the context has the kind and the name",
    script: `
      const seen = [];
      const note = flexDecorator((_target, _options, { kind, name }) => void seen.push(kind + " " + name));
      @note class A { @note m() {} @note get g() { return 1; } @note static f = () => {}; }
      report(seen.sort());`,
    gives: ["class A", "field f", "getter g", "method m"],
  },
  {
    name: "every ready-made decorator serves a method",
    script: `
      class A {
        @logged(quiet) @timed(quiet) @deprecated(quiet) @around({}) @catchErrors @once @memoize @repeat(2)
        @retry({ onRetry() {}, maxDelay: { seconds: 1 }, signal: () => undefined })
        @timeout({ after: { seconds: 60 } }) @rateLimit({ calls: 2, per: { seconds: 1 } })
        @guard({ when: async () => true }) @mapArgs({ map: ([n]) => [n + 1] }) @mapResult({ map: String })
        async m(n) { return n * 2; }
      }
      report(new A().m(1));`,
    gives: "4",
  },
  {
    name: "a generator method is followed and replayed",
    script: `
      const seen = [];
      class A { @memoize @around({ after: (end) => seen.push(end) }) *m() { yield 1; return "end"; } }
      const a = new A();
      report([[...a.m()], [...a.m()], seen]);`,
    gives: [[1], [1], ["end"]],
  },
  {
    name: "a guard on a field refuses the call",
    where: showsFields,
    script: `
      class A { @guard({ when: () => false, otherwise: () => "refused" }) f = () => "ran"; }
      report([new A().f(), new A().f()]);`,
    gives: ["refused", "refused"],
  },
  {
    name: "a field keeps its promisified form, decorated",
    where: showsFields,
    script: `
      const custom = Symbol.for("nodejs.util.promisify.custom");
      class A { @tag f = Object.assign(() => "v", { [custom]: () => "promised" }); }
      report(Promise.all([new A().f[custom](), new A().f[custom]()]));`,
    gives: ["tag(promised)", "tag(promised)"],
  },
  {
    name: "a part of compose can add an initializer",
    where: isStandard,
    script: `
      const marks = (_method, context) => { context.addInitializer(function () { this.marked = context.name; }); };
      class A { @compose(tag, compose(marks)) m() { return "v"; } }
      report([new A().marked, new A().m()]);`,
    gives: ["m", "tag(v)"],
  },
  {
    name: "a memoized field has its name, and a cache for each instance that can be found",
    where: showsFields,
    script: `
      let runs = 0;
      class A { @memoize f = function load(_id) { return ++runs; }; }
      const [a, b] = [new A(), new A()];
      report([a.f.name, a.f(1), a.f(1), b.f(1), (forget(a.f, [1]), a.f(1)), b.f(1)]);`,
    gives: ["load", 1, 1, 2, 3, 2],
  },
  {
    name: "a field is decorated once for each instance, apart from one that it overrides",
    where: showsFields,
    script: `
      let count = 0;
      const counted = flexDecorator(() => void count++);
      class A { @counted @tag("a") f = () => "v"; }
      class B extends A { @tag("b") f = () => "v"; }
      report([new A().f(), new B().f(), new A().f(), count]);`,
    gives: ["a(v)", "b(v)", "a(v)", 3],
  },
  {
    name: "a field's decorator goes round that of another library below it",
    where: (mode) => isStandard(mode) && mode.name !== "Babel, 2023-05",
    script: `
      const other = () => (fn) => () => "other(" + fn() + ")";
      class A { @tag @other f = () => "v"; }
      report([new A().f(), new A().f()]);`,
    gives: ["tag(other(v))", "tag(other(v))"],
  },
];

/** Each is refused as its class is defined: none of these scripts makes an instance. */
const REFUSALS = [
  { name: "a setter", script: "class A { @tag set s(_value) {} }", words: 'tag to setter "s"' },
  {
    name: "a class, by a decorator for functions",
    script: "@memoize class A {}",
    words: 'memoize to class "A"',
  },
  {
    name: "a static field with no function",
    script: "class A { @tag static f = 1; }",
    words: "expected a function",
  },
  {
    name: "a field",
    where: (mode) => !showsFields(mode),
    script: "class A { @tag f = () => {}; }",
    words: 'instance field "f"',
  },
  {
    name: "a parameter",
    where: ({ family, name }) => family === "legacy" && !name.startsWith("Babel"),
    script: "class A { m(@tag _value) {} }",
    words: 'tag to parameter "m"',
  },
];

describe.each(MODES)("$name", (mode) => {
  const inMode = (cases) => cases.filter(({ where = everywhere }) => where(mode));
  const cases = inMode([...CALLING_FORMS, ...BEHAVIOURS, ...REFUSALS]);
  let compiled: string[];
  beforeAll(() => {
    compiled = mode.compile(cases.map(({ script }) => script));
  });
  const runCase = (item) => run(compiled[cases.indexOf(item)]);

  test.each(inMode(CALLING_FORMS))("serves $name, in every spelling", async (item) => {
    expect(await runCase(item)).toEqual(item.gives);
  });

  test.each(inMode(BEHAVIOURS))("$name", async (item) => {
    expect(await runCase(item)).toEqual(item.gives);
  });

  test.each(inMode(REFUSALS))("refuses $name", async (item) => {
    const error = await runCase(item).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(item.words);
  });
});

test.each([
  ["tsc", tsc("typescript", ["--target", "es2017"])],
  ["esbuild", withEsbuild(false, "es2017")],
  ["SWC", withSwc({}, { target: "es2017" })],
])("an async generator that %s has compiled away is still followed and replayed", async (_name, compile) => {
  const [script] = compile([
    `const safe = memoize(catchErrors(async function* () { yield 1; throw new Error("late"); }));
    const read = async () => { const items = []; for await (const item of safe()) items.push(item); return items; };
    report(Promise.all([read(), read()]));`,
  ]);
  expect(script).not.toContain("async function*");
  expect(await run(script)).toEqual([[1], [1]]);
});
