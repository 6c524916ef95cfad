/**
 * `text.charCodeAt(index)`. V8 stores strings in many forms, and once a call site has met five of them, it
 * looks up `charCodeAt` and `length` anew each time. So loops over text call this, and read `length` once.
 */
export function codeAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function pointAt(text: string, index: number): number {
  return String.prototype.codePointAt.call(text, index) as number;
}
