// Frameworks such as NestJS keep routes and guards in `reflect-metadata`, under the identity of a function or class.
import type { Decoratable } from "../base/function-types.js";

/** What that package adds to `Reflect`, in a program that has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(owner: object, member?: PropertyKey): unknown[];
  getOwnMetadata(key: unknown, owner: object, member?: PropertyKey): unknown;
  defineMetadata(key: unknown, value: unknown, owner: object, member?: PropertyKey): void;
}

function metadataKeys(owner: object, member?: PropertyKey): unknown[] {
  return (Reflect as unknown as MetadataApi).getOwnMetadataKeys?.(owner, member) ?? [];
}

/** Gives a wrapper the metadata of its target, or of one member of it. What the wrapper has already stays. */
export function copyMetadata(wrapper: object, target: object, member?: PropertyKey): void {
  const api = Reflect as unknown as MetadataApi;
  for (const key of metadataKeys(target, member)) {
    if (metadataKeys(wrapper, member).includes(key)) continue;
    api.defineMetadata(key, api.getOwnMetadata(key, target, member), wrapper, member);
  }
}

/** Does for a constructor what `copyMetadata` leaves undone. */
export function shareClassMetadata(wrapper: Decoratable, target: Decoratable): void {
  if (!("getOwnMetadataKeys" in Reflect)) return;
  // The metadata of a method's parameters is often kept on the class, under the method's name.
  for (const member of [...Reflect.ownKeys(target), ...Reflect.ownKeys(target.prototype)]) {
    copyMetadata(wrapper, target, member);
    copyMetadata(wrapper.prototype, target.prototype, member);
  }
  claimInstances(wrapper);
  // The decorators that are written above this one have yet to run.
  Promise.resolve().then(() => claimInstances(wrapper));
}

/**
 * Makes `instance.constructor` lead to a wrapper that holds metadata, since frameworks look for it there. A wrapper
 * that holds none leaves the prototype, which it shares with the original class, as it was.
 */
export function claimInstances(wrapper: Decoratable): void {
  const { prototype } = wrapper;
  if (metadataKeys(wrapper).length === 0) return;
  // An outer wrapper inherits from the inner ones, and keeps its claim.
  if (Object.prototype.isPrototypeOf.call(wrapper, prototype.constructor)) return;
  Reflect.set(prototype, "constructor", wrapper);
}
