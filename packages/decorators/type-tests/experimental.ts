import { logged, memoize } from "@fmt/decorators";

export class Fields {
  @logged static shared = (n: number) => n;

  // @ts-expect-error: this mode never shows a decorator the value of an instance field
  @memoize bare = (n: number) => n;
  // @ts-expect-error: the same, with options
  @memoize({ maxSize: 1 }) configured = (n: number) => n;
  // @ts-expect-error: the same, where the key could pass for a label
  @logged labelled = (n: number) => n;
}

// @ts-expect-error: the call that a decorator on a parameter makes
logged(Fields.prototype, "resize", 0);
