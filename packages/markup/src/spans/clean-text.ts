// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are what this file looks for

const CONTROLS = /[\0-\x08\v-\x1f\x7f-\x9f]/g;
const LONE_SURROGATES = /\p{Surrogate}/gu;
const SUSPECT = /[\0-\x08\v-\x1f\x7f-\x9f\ud800-\udfff]/;

/** Drops every control character but tab and line feed, and mends half a character, for which a service refuses all. */
export function cleanText(text: string): string {
  return SUSPECT.test(text) ? text.replace(LONE_SURROGATES, "\ufffd").replace(CONTROLS, "") : text;
}
