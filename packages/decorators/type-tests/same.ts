/** True only for types that the compiler holds identical, so `any` does not pass for everything. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value has exactly that type. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

// @ts-expect-error: a wider type is not the same
typeOf("text" as string).is<string | number>();
// @ts-expect-error: nor is any
typeOf(JSON.parse("1")).is<number>();
