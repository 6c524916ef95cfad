// What must hold for every reading, whichever parser made it.
import { expect } from "vitest";
import { stretchesOf, TRACER } from "./recipes.js";

const SAFE_PROTOCOLS = ["http:", "https:", "mailto:", "tel:", "tg:"];

/** The service accepts it, and nothing in it mentions, runs or controls. */
export function expectHarmless(reading) {
  expect(reading.hazards).toEqual([]);
  for (const address of reading.addresses) {
    // A browser follows no address that it cannot parse.
    if (!URL.canParse(address, "https://base.example")) continue;
    expect(SAFE_PROTOCOLS).toContain(new URL(address, "https://base.example").protocol);
    expect(address).not.toMatch(/^tg:\/*user\b/i);
  }
}

/** Text without what the dialect may add to it. */
function comparable(text, service) {
  const bare = service.added ? text.replace(service.added, "") : text;
  return bare.replace(/[^\S\n]*\t\s*/g, " ");
}

/** Each character that went in shows, in order, with just its marks. A link is live, or its address follows it. */
export function expectExact(recipe, reading, service) {
  const stretches = stretchesOf(recipe);
  const isSkipped = (character) => /\s/.test(character) || comparable(character, service) === "";
  const found = reading.text.replaceAll("[spoiler:", (label) => " ".repeat(label.length));
  let at = 0;
  let isLive = false;

  function take(text, check) {
    for (const unit of text.split("").filter((each) => !isSkipped(each))) {
      while (at < found.length && isSkipped(found[at])) at++;
      if (found[at] !== unit)
        expect.fail(`Expected ${JSON.stringify(text)} at ${at} of ${JSON.stringify(found)}`);
      check?.(reading.marks[at]);
      at++;
    }
  }

  /** A link that is too long for a page shows its address as it would have been followed. */
  function takeAddress(url) {
    const encoded = `(${url.replace(/\s/g, (space) => encodeURIComponent(space))})`;
    const rest = comparable(found.slice(at), service).replace(/\s/g, "");
    take(rest.startsWith(comparable(encoded, service)) ? encoded : `(${url})`);
  }

  for (const { text, marks, url } of stretches) {
    if (url && !isLive) takeAddress(url);
    take(text, (got) => {
      isLive = got.includes("link");
      const lacked = service.lacks?.(marks, text) ?? [];
      const judged = service.marks.filter((mark) => !lacked.includes(mark));
      expect([text, judged.filter((mark) => got.includes(mark))]).toEqual([
        text,
        judged.filter((mark) => marks.includes(mark)),
      ]);
      expect(isLive && !marks.includes("link")).toBe(false);
    });
  }
  expect([...found.slice(at)].filter((each) => !isSkipped(each))).toEqual([]);
}

/** White space between the first and the last character shows as it went in. */
export function expectSameSpace(recipe, reading, service) {
  const stretches = stretchesOf(recipe);
  if (stretches.some(({ text, url }) => url !== undefined || text.includes("\t"))) return;
  const sent = stretches.map(({ text }) => text).join("");
  expect(comparable(reading.text, service).trim()).toBe(comparable(sent, service).trim());
}

/** The text shows in order, with nothing between but the dialect's furniture and the addresses of links. */
export function expectAllText(stretches, found, service) {
  const solid = (text) => comparable(text, service).replace(/\s/g, "");
  const allowed =
    service.furniture + stretches.map(({ url }) => (url ? `(${url})${encodeURI(url)}` : "")).join("");
  const sent = stretches.map(({ text }) => solid(text)).join("");
  let at = 0;
  for (const unit of solid(found).split("")) {
    if (unit === sent[at]) at++;
    else if (!allowed.includes(unit))
      expect.fail(`${JSON.stringify(unit)} did not go in: ${JSON.stringify(found)}`);
  }
  expect(sent.slice(at), JSON.stringify(found)).toBe("");
}

/** A page fits by the service's own count, shows something, and is harmless alone. */
export function expectPage(page, reading, limit) {
  expectHarmless(reading);
  expect(reading.size ?? page.length).toBeLessThanOrEqual(limit);
  expect(page).toMatch(/[^\s\u200b]/);
  if (reading.entities === undefined) return;
  expect(reading.text).toMatch(/\S/);
  expect(reading.entities).toBeLessThanOrEqual(100);
  expect(page.length).toBeLessThanOrEqual(9000);
}

/** Adds what was written to the message of a failure. */
export function showing(source, check) {
  try {
    check();
  } catch (cause) {
    throw new Error(`Wrote ${JSON.stringify(source)}: ${cause.message}`, { cause });
  }
}

/** What was asked to be in a quote, a spoiler or a code block is, and nothing else is. */
export function expectBlockMarks(recipe, reading, service) {
  const canHide = service.marks.includes("spoiler");
  const describe = (marks, fence) => ({
    isQuoted: marks.includes("quote"),
    isHidden: canHide && marks.includes("spoiler"),
    isFenced: marks.includes(fence) && !marks.includes("spoiler"),
  });
  const asked = stretchesOf(recipe).flatMap(({ text, marks }) =>
    text.split(TRACER).slice(1).fill(describe(marks, "codeblock")),
  );
  const found = reading.marks.filter((_, at) => reading.text[at] === TRACER);
  expect(found.map((marks) => describe(marks, "fence"))).toEqual(asked);
}
