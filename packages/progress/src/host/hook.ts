type Method = (...args: unknown[]) => unknown;

/** Runs in place of a method. `proceed` calls that method just as it was called. */
export type Around = (proceed: () => unknown, args: readonly unknown[]) => unknown;

/** A wrapper on one method of an object that is not ours, and that other libraries may wrap too. */
export class Hook {
  readonly #target: Record<string, Method | undefined>;
  readonly #name: string;
  readonly #around: Around;
  #original: Method | undefined;
  #ownProperty: PropertyDescriptor | undefined;
  #wrapper: Method | undefined;
  #isRemoved = false;

  /** A method that is missing or frozen is left as it is. */
  constructor(target: object, name: string, around: Around) {
    this.#target = target as Record<string, Method | undefined>;
    this.#name = name;
    this.#around = around;
    this.#install();
  }

  /** Calls the method beneath the wrapper, so that no later wrapper sees the call either. */
  bypass(...args: unknown[]): unknown {
    return this.#original?.apply(this.#target, args);
  }

  /** A library that came before us takes our wrapper off with its own. This puts ours on again. */
  mend(): void {
    const method = this.#target[this.#name];
    if (method && method === Object.getPrototypeOf(this.#target)?.[this.#name]) this.#install();
  }

  /** Puts back what was there. Under a later wrapper ours has to stay, and passes calls on until it is on top. */
  remove(): void {
    this.#isRemoved = true;
    if (!this.#wrapper || this.#target[this.#name] !== this.#wrapper) return;
    if (this.#ownProperty) Reflect.defineProperty(this.#target, this.#name, this.#ownProperty);
    else Reflect.deleteProperty(this.#target, this.#name);
  }

  #install(): void {
    const original = this.#target[this.#name];
    if (typeof original !== "function") return;
    this.#original = original;
    this.#ownProperty = Object.getOwnPropertyDescriptor(this.#target, this.#name);
    // A proxy keeps the method's own properties, such as the record of a test's spy.
    this.#wrapper = new Proxy(original, {
      apply: (method, self, args) => {
        const proceed = (): unknown => method.apply(self, args);
        if (!this.#isRemoved) return this.#around(proceed, args);
        this.remove();
        return proceed();
      },
    });
    Reflect.defineProperty(this.#target, this.#name, {
      value: this.#wrapper,
      writable: true,
      configurable: true,
    });
  }
}
