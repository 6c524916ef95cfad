// A real NestJS app on loopback. Its decorators are applied as `experimentalDecorators` would, by `Reflect.decorate`,
// so that every order can be tried. The last test compiles an app from source.
import "reflect-metadata";
import * as fmt from "@fmt/decorators";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { tsc, withSwc } from "./compilers.js";

const quiet = { stream: { write() {} } };

const passing = fmt.flexDecorator(
  (target) =>
    function (...args) {
      return new.target ? Reflect.construct(target, args, new.target) : target.apply(this, args);
    },
);

const FOR_CLASSES = {
  timed: fmt.timed(quiet),
  logged: fmt.logged(quiet),
  around: fmt.around({}),
  deprecated: fmt.deprecated(quiet),
  autoClose: fmt.autoClose,
  "a function of one's own": passing,
  "a subclass": fmt.flexDecorator((Base) => class extends Base {}),
  "a proxy": fmt.flexDecorator((Base) => new Proxy(Base, {})),
  compose: fmt.compose(fmt.timed(quiet), passing),
};

const FOR_METHODS = {
  timed: fmt.timed(quiet),
  logged: fmt.logged(quiet),
  around: fmt.around({}),
  deprecated: fmt.deprecated(quiet),
  memoize: fmt.memoize,
  once: fmt.once,
  repeat: fmt.repeat(2),
  retry: fmt.retry,
  timeout: fmt.timeout({ after: { minutes: 1 } }),
  rateLimit: fmt.rateLimit({ calls: 100, per: { seconds: 1 } }),
  catchErrors: fmt.catchErrors,
  guard: fmt.guard({ when: () => true }),
  mapArgs: fmt.mapArgs({ map: (args) => args }),
  mapResult: fmt.mapResult({ map: (result) => result }),
  "a function of one's own": passing,
  compose: fmt.compose(fmt.memoize, passing),
};

function orders(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) => orders(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));
}

function decorateMethod(Class, key, decorators) {
  const descriptor = Object.getOwnPropertyDescriptor(Class.prototype, key);
  Object.defineProperty(Class.prototype, key, Reflect.decorate(decorators, Class.prototype, key, descriptor));
}

/** Lets in a request that has `?key=open`. */
const door = { canActivate: (context) => context.switchToHttp().getRequest().query.key === "open" };

/** Starts an app, and returns a function that gives the status and body of a path. */
async function serve(Module) {
  const app = await NestFactory.create(Module, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  await app.listen(0, "127.0.0.1");
  const address = await app.getUrl();
  return async (path) => {
    const response = await fetch(address + path);
    const body = await response.text();
    return response.ok ? `${response.status} ${body}` : `${response.status}`;
  };
}

const moduleOf = (parts) => Reflect.decorate([nest.Module(parts)], class App {});

/** What a guarded route that doubles a number must answer. */
async function expectGuardedRoute(get, path) {
  const answers = await Promise.all([
    get(`${path}/21?key=open`),
    get(`${path}/21`),
    get(`${path}/x?key=open`),
  ]);
  expect(answers, path).toEqual(["200 42", "403", "400"]);
}

test.each(Object.entries(FOR_METHODS))(
  "%s keeps a method's route, guard and pipe, in every order",
  async (_, ours) => {
    const controllers = orders([ours, nest.Get(":n"), nest.UseGuards(door)]).map((decorators, index) => {
      class Doubler {
        async double(n) {
          return n + n;
        }
      }
      nest.Param("n", nest.ParseIntPipe)(Doubler.prototype, "double", 0);
      decorateMethod(Doubler, "double", decorators);
      return Reflect.decorate([nest.Controller(`order${index}`)], Doubler);
    });
    const get = await serve(moduleOf({ controllers }));
    for (const index of controllers.keys()) await expectGuardedRoute(get, `/order${index}`);
  },
);

describe.each(Object.entries(FOR_CLASSES))("%s on a class", (_, ours) => {
  test("keeps a controller's routes, guard, pipes and injection, in every order", async () => {
    const controllers = orders(["ours", "controller", "guard"]).map((order, index) => {
      class Doubler {
        constructor(factor, absent) {
          this.factor = absent ?? factor;
        }
        double(n) {
          return n * this.factor;
        }
        close() {}
      }
      nest.Inject("factor")(Doubler, undefined, 0);
      nest.Inject("absent")(Doubler, undefined, 1);
      nest.Optional()(Doubler, undefined, 1);
      nest.Param("n", nest.ParseIntPipe)(Doubler.prototype, "double", 0);
      decorateMethod(Doubler, "double", [nest.Get(":n")]);
      const parts = { ours, controller: nest.Controller(`order${index}`), guard: nest.UseGuards(door) };
      return Reflect.decorate(
        order.map((name) => parts[name]),
        Doubler,
      );
    });
    const get = await serve(moduleOf({ controllers, providers: [{ provide: "factor", useValue: 2 }] }));
    for (const index of controllers.keys()) await expectGuardedRoute(get, `/order${index}`);
  });

  test.each([0, 1])("keeps a filter to the errors that it names, in order %d", async (order) => {
    class Filter {
      catch(_error, host) {
        host.switchToHttp().getResponse().status(418).end();
      }
      close() {}
    }
    class Failing {
      fail(kind) {
        throw kind === "range" ? new RangeError() : new nest.GoneException();
      }
    }
    const filter = Reflect.decorate(orders([ours, nest.Catch(RangeError)])[order], Filter);
    nest.Param("kind")(Failing.prototype, "fail", 0);
    decorateMethod(Failing, "fail", [nest.Get(":kind"), nest.UseFilters(filter)]);
    const get = await serve(moduleOf({ controllers: [Reflect.decorate([nest.Controller()], Failing)] }));
    expect([await get("/range"), await get("/gone")]).toEqual(["418", "410"]);
  });
});

const APP = `
  @timed(quiet) @Injectable() class Factor { value = 2; }
  @Injectable() @logged(quiet) class Maths {
    constructor(private readonly factor: Factor) {}
    @memoize times(n: number) { return n * this.factor.value; }
  }
  @Injectable() @timed(quiet) class Door {
    canActivate(context: any) { return door.canActivate(context); }
  }
  @Controller("method") class ByMethod {
    constructor(private readonly maths: Maths) {}
    @memoize @Get(":n") @timed(quiet) @UseGuards(Door)
    double(@Param("n", ParseIntPipe) n: number) { return this.maths.times(n); }
  }
  @UseGuards(Door) @timed(quiet) @Controller({ path: "class", scope: Scope.REQUEST }) class ByClass {
    @Inject() private readonly maths: Maths;
    @Get(":n") @retry double(@Param("n", ParseIntPipe) n: number) { return this.maths.times(n); }
  }
  @timed(quiet) @Module({ controllers: [ByMethod, ByClass], providers: [Factor, Maths] }) class App {}
`;

test.each([
  ["tsc", tsc("typescript", ["--experimentalDecorators", "--emitDecoratorMetadata"])],
  ["SWC", withSwc({ legacyDecorator: true, decoratorMetadata: true })],
])("an app that %s compiles injects by type, and keeps its guards", async (_name, compile) => {
  const { Controller, Get, Inject, Injectable, Module, Param, ParseIntPipe, Scope, UseGuards } = nest;
  const scope = {
    ...fmt,
    Controller,
    Get,
    Inject,
    Injectable,
    Module,
    Param,
    ParseIntPipe,
    Scope,
    UseGuards,
    door,
    quiet,
  };
  const get = await serve(
    new Function(...Object.keys(scope), `${compile([APP])}; return App;`)(...Object.values(scope)),
  );
  await expectGuardedRoute(get, "/method");
  await expectGuardedRoute(get, "/class");
});
