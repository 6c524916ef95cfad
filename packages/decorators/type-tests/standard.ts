import { guard, memoize, repeat } from "@fmt/decorators";
import { typeOf } from "./same.js";

export class Fields {
  @memoize first = <T>(items: T[]) => items.at(0);
  @repeat(2) @guard({ when: (n: number) => n > 0 }) readonly half = (n: number) => n / 2;
  @memoize #hidden(n: number) {
    return n;
  }
  @memoize #hiddenArrow = (n: number) => this.#hidden(n);
  @memoize get shown() {
    return this.#hiddenArrow(1);
  }

  // @ts-expect-error: a when for other arguments
  @guard({ when: (text: string) => text !== "" }) misfit = (n: number) => n;
  // @ts-expect-error: a count is required
  @repeat unrepeated = () => {};
  // @ts-expect-error: a setter
  @memoize set size(_size: number) {}
  // @ts-expect-error: an accessor
  @memoize accessor callback = () => {};
}

typeOf(new Fields().first(["a"])).is<string | undefined>();
