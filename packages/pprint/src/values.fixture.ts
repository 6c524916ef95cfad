export function fail(): never {
  throw new Error("This should have been survived");
}

export function revoked(target: object = {}): object {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

/** `wrap` applied to `seed`, and to its own result, `levels` times in all. */
export function nested(levels: number, wrap: (inner: unknown) => unknown, seed: unknown = 0): unknown {
  let value = seed;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}
