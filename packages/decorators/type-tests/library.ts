// A project that emits declarations must be able to name the type of each of these.
import {
  around,
  autoClose,
  catchErrors,
  compose,
  createRegistry,
  flexDecorator,
  guard,
  mapArgs,
  mapResult,
  memoize,
  rateLimit,
  retry,
  timeout,
} from "@fmt/decorators";

export const own = flexDecorator((fn, _options?: { level: number }) => fn);
export const configured = own({ level: 1 });
export const composed = compose(own, memoize, retry(), around({}), guard({ when: () => true }));
export const converting = [
  catchErrors(),
  mapResult({ map: String }),
  mapArgs({ map: (args) => args }),
] as const;
export const closing = autoClose({ method: "end" });
export const Closing = autoClose(
  class {
    close() {}
  },
);
export const { register } = createRegistry();
export const limits = [
  timeout({ after: { seconds: 1 } }),
  rateLimit({ calls: 1, per: { seconds: 1 } }),
] as const;
