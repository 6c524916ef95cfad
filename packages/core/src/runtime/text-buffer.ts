// Joining small strings costs more than working out what they say. So a short result is put into one reused buffer,
// character by character, and becomes one flat string at the end.
//
// Each `put` takes an index and returns the index after what it wrote, and the buffer has no state besides.
// Writers share it by one rule: from its first `put` until it takes its text, a writer calls nothing that could use
// the buffer too. A getter or a `toString` may call `format`, so read every value first.

/** The most characters that one text may have. */
export const BUFFER_SIZE = 512;

const buffer = /* @__PURE__ */ new Uint16Array(BUFFER_SIZE);

const ZERO = 0x30;
const SPACE = 0x20;
const TILDE = 0x7e;

/** Puts one UTF-16 code unit. */
export function putCode(at: number, code: number): number {
  buffer[at] = code;
  return at + 1;
}

/** Puts one code unit `count` times. It goes four at a time, and so may overwrite up to three places further. */
export function putRun(at: number, code: number, count: number): number {
  const end = at + count;
  for (let index = at; index < end; index += 4) {
    buffer[index] = buffer[index + 1] = buffer[index + 2] = buffer[index + 3] = code;
  }
  return end;
}

export function putText(at: number, text: string): number {
  for (let index = 0; index < text.length; index++) buffer[at + index] = text.charCodeAt(index);
  return at + text.length;
}

/** Puts `text`, and says whether it is all printable ASCII, whose width is its length. It stops if not. */
export function putIfAscii(at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code > TILDE) return false;
    buffer[at + index] = code;
  }
  return true;
}

/** Puts the last `count` digits of a whole number from 0 to below 2^31, with zeros in front where it has fewer. */
export function putDigits(at: number, whole: number, count: number): number {
  let rest = whole | 0;
  for (let index = at + count - 1; index >= at; index--) {
    const tens = (rest / 10) | 0;
    buffer[index] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + count;
}

/**
 * Puts the last three digits of a whole number, less any zeros that it would start with: for 0, nothing. Such a zero
 * is put too, but the next digit goes on top of it. That leaves no branch for the processor to guess wrong.
 */
export function putLastThree(at: number, whole: number): number {
  const tens = (whole / 10) | 0;
  const hundreds = (whole / 100) | 0;
  const second = at + +(hundreds > 0);
  const third = second + +(tens > 0);
  buffer[at] = ZERO + hundreds - ((whole / 1000) | 0) * 10;
  buffer[second] = ZERO + tens - hundreds * 10;
  buffer[third] = ZERO + whole - tens * 10;
  return third + +(whole > 0);
}

// Only a call with its arguments written out is quick: `apply`, a spread and a `TextDecoder` lose the whole gain.
const fromCodes = String.fromCharCode as (...codes: (number | undefined)[]) => string;

/** The most characters that `takeShortText` takes. */
export const SHORT_TEXT = 16;

/** `takeText` for at most `SHORT_TEXT` characters. It is less code in a bundle that needs no more. */
// biome-ignore format: one argument a line would fill pages
export function takeShortText(end: number): string {
  const b = buffer;
  switch (end) {
    case 1: return fromCodes(b[0]);
    case 2: return fromCodes(b[0], b[1]);
    case 3: return fromCodes(b[0], b[1], b[2]);
    case 4: return fromCodes(b[0], b[1], b[2], b[3]);
    case 5: return fromCodes(b[0], b[1], b[2], b[3], b[4]);
    case 6: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5]);
    case 7: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6]);
    case 8: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7]);
    case 9: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8]);
    case 10: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9]);
    case 11: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10]);
    case 12: return fromCodes(b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11]);
    default: return fromCodes(
      b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11],
      b[12], b[13], b[14], b[15],
    ).slice(0, end);
  }
}

/** The characters before `end`, as a string. The buffer is then free. */
// biome-ignore format: one argument a line would fill pages
export function takeText(end: number): string {
  const b = buffer;
  if (end <= SHORT_TEXT) return takeShortText(end);
  if (end <= 24) {
    return fromCodes(
      b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11],
      b[12], b[13], b[14], b[15], b[16], b[17], b[18], b[19], b[20], b[21], b[22], b[23],
    ).slice(0, end);
  }
  if (end <= 32) {
    return fromCodes(
      b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11],
      b[12], b[13], b[14], b[15], b[16], b[17], b[18], b[19], b[20], b[21], b[22], b[23],
      b[24], b[25], b[26], b[27], b[28], b[29], b[30], b[31],
    ).slice(0, end);
  }
  if (end <= 48) {
    return fromCodes(
      b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11],
      b[12], b[13], b[14], b[15], b[16], b[17], b[18], b[19], b[20], b[21], b[22], b[23],
      b[24], b[25], b[26], b[27], b[28], b[29], b[30], b[31], b[32], b[33], b[34], b[35],
      b[36], b[37], b[38], b[39], b[40], b[41], b[42], b[43], b[44], b[45], b[46], b[47],
    ).slice(0, end);
  }
  if (end <= 64) {
    return fromCodes(
      b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7], b[8], b[9], b[10], b[11],
      b[12], b[13], b[14], b[15], b[16], b[17], b[18], b[19], b[20], b[21], b[22], b[23],
      b[24], b[25], b[26], b[27], b[28], b[29], b[30], b[31], b[32], b[33], b[34], b[35],
      b[36], b[37], b[38], b[39], b[40], b[41], b[42], b[43], b[44], b[45], b[46], b[47],
      b[48], b[49], b[50], b[51], b[52], b[53], b[54], b[55], b[56], b[57], b[58], b[59],
      b[60], b[61], b[62], b[63],
    ).slice(0, end);
  }
  return takeLongText(end);
}

const LONGEST_CALL = 64;

function takeLongText(end: number): string {
  if (end > BUFFER_SIZE) throw new RangeError(`Expected at most ${BUFFER_SIZE} characters, got ${end}`);
  const head = takeText(LONGEST_CALL);
  buffer.copyWithin(0, LONGEST_CALL, end);
  return head + takeText(end - LONGEST_CALL);
}
