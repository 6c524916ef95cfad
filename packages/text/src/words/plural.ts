import { isInitialism } from "./initialism.js";
import { IRREGULAR_ENDINGS, IRREGULAR_WORDS } from "./irregular-plurals.js";

/** No noun is longer, and so a long text costs no long search. */
const MAX_NOUN = 64;
/** The last word of a phrase, or of a name in camelCase or snake_case. */
const LAST_WORD = /(?:\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;
/** Words whose last letters sound as k, and so take no -es. */
const HARD_CH = /(?:epoch|stomach|(?:mon|olig|[mp]atri|hier)arch|tech|mech|loch|czech|eunuch|tych|conch)$/;

/** The English plural of the last word of `singular`, with the capitals that the singular has. */
export function pluralOf(singular: string): string {
  const word = LAST_WORD.exec(singular.slice(-MAX_NOUN))?.[0] ?? "";
  const lower = word.toLowerCase();
  const isCapitals = word !== lower && word === word.toUpperCase();
  if (isCapitals && isInitialism(word)) return singular + (/[SXZ]$/.test(word) ? "es" : "s");

  const plural = irregularPlural(lower) ?? regularPlural(lower);
  let shared = 0;
  while (shared < lower.length && lower[shared] === plural[shared]) shared++;
  const stem = singular.slice(0, singular.length - (lower.length - shared));
  return stem + (isCapitals ? plural.slice(shared).toUpperCase() : plural.slice(shared));
}

function irregularPlural(word: string): string | undefined {
  if (Object.hasOwn(IRREGULAR_WORDS, word)) return IRREGULAR_WORDS[word];
  const ending = Object.keys(IRREGULAR_ENDINGS).find((candidate) => word.endsWith(candidate));
  return ending && word.slice(0, -ending.length) + IRREGULAR_ENDINGS[ending];
}

function regularPlural(word: string): string {
  if (/(?:[b-df-hj-np-tv-z]|qu)y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return word + (/(?:[sxz]|[cs]h)$/.test(word) && !HARD_CH.test(word) ? "es" : "s");
}
