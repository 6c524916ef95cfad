// Frameworks such as NestJS keep routes and guards in `reflect-metadata`, under the identity of a function or class.

/** What that package adds to `Reflect`, in a program that has loaded it. */
interface MetadataApi {
  getOwnMetadataKeys?(owner: object, member?: PropertyKey): unknown[];
  getOwnMetadata(key: unknown, owner: object, member?: PropertyKey): unknown;
  defineMetadata(key: unknown, value: unknown, owner: object, member?: PropertyKey): void;
}

export function metadataKeys(owner: object, member?: PropertyKey): unknown[] {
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
