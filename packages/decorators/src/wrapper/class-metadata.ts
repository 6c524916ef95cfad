import type { Decoratable } from "../base/function-types.js";
import { layers } from "./layers.js";
import { copyMetadata, metadataKeys } from "./metadata.js";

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
  // An outer wrapper keeps its claim, and so does another wrapper of the same class.
  if (layers(wrapper).includes(prototype.constructor)) Reflect.set(prototype, "constructor", wrapper);
}
