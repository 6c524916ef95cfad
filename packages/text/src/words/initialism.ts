/** The shape of an English word: vowels, after and before only such consonants as can start and end one. */
const ONSET =
  "(?:[B-Z]|[BCFGPS]L|[BCDFGPTW]R|[CGPRSTW]H|S[CKMNPQTW]|S[CHPT]R|SPL|[CPT]HR|SCH|[DT]W|[GK]N|PS)?";
const CODA =
  "(?:[B-Z]|[CGPST]H|[FLNRX]T|[CP]T|[LNRW]D|[CLNRSW]K|[LMRS]P|ST|[LNRT]CH|[DFLNPR]TH|NG(?:TH)?|GHT|MPT|RST|RLD|[GMRW]N|[LRS]M|TH?M|[LMR]B|[LR]F|[RW]L|R[CG]|NC|[BDGN]S|FF|LL|SS|ZZ|GG|DD|TT|BT|NX)?";
const PRONOUNCEABLE = /* @__PURE__ */ new RegExp(`^${ONSET}[AEIOUY](?:[A-Z]*[AEIOUY])?${CODA}$`);

/** Common initialisms and acronyms that have that shape too. */
const KNOWN =
  /^(?:ACL|AMI|API|ARN|CEO|CLI|DOM|ETA|FAQ|FIFO|GID|GIF|GUI|GUID|IBAN|IDE|ISO|LAN|LED|MAC|OEM|ORM|PID|RAM|REPL|ROM|SIM|SKU|SLA|SLO|SUV|UFO|UID|ULID|URI|URL|URN|UUID|VIP|WAN)$/;

/** Few are longer, and many nouns of an odd shape are: `SPHERE`, `EXCERPT`. */
const MAX_INITIALISM = 5;

/** Whether a word in capitals is more likely an initialism, such as `URL` or `PDF`, than a noun, such as `FILE`. */
export function isInitialism(capitals: string): boolean {
  if (/[^A-Z]/.test(capitals)) return false;
  if (capitals.length <= 2) return !/^[AO]X$/.test(capitals);
  if (capitals.length > MAX_INITIALISM) return !/[AEIOUY]/.test(capitals);
  return KNOWN.test(capitals) || !PRONOUNCEABLE.test(capitals);
}
