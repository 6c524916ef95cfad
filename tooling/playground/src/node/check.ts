// Usage: npm run check:playground. Uses the page in Chromium, and leaves screenshots in dist/screenshots.
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "@fmt/presets/chromium";
import type { Page } from "playwright-core";
import { SITE, serveSite } from "./site.js";

const { server, address } = await serveSite(0);
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page with `state` in its address. Any error in it, or any request to another host, fails the test. */
function inPage(name: string, state: Record<string, string>, use: (page: Page) => Promise<void>): void {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1000, height: 720 } });
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
    await page.goto(`${address}#${new URLSearchParams(state)}`);
    await use(page);
    deepEqual(faults, []);
    await page.close();
  });
}

function screenshot(page: Page, name: string): Promise<unknown> {
  return page.screenshot({ path: join(SITE, `../screenshots/${name}.png`), fullPage: true });
}

inPage("the result follows the typing, and the address can be shared", {}, async (page) => {
  await page.fill("#template", "{:,.2f} & more");
  await page.fill("#args", "[1234.5]");
  equal(await page.textContent("#result"), "1,234.50 & more");
  await page.reload();
  equal(await page.inputValue("#template"), "{:,.2f} & more");
  equal(await page.textContent("#result"), "1,234.50 & more");
});

inPage("an error has our message, and its place is marked", {}, async (page) => {
  await page.getByRole("button", { name: "A mistake" }).click();
  match(await page.innerText(".error"), /^Cannot format "3" with type "f"/);
  equal(await page.textContent("mark"), "{price:.2f}");
  await screenshot(page, "template");
});

inPage("bad JSON gets a clear message", { template: "{}", args: "[1," }, async (page) => {
  match(await page.innerText("#result"), /not valid JSON/);
});

const TAG = '<img src="x" onerror="document.title = 1">';
inPage(
  "a link's text stays text",
  { template: `${TAG}{}`, args: JSON.stringify([TAG]), markdown: TAG },
  async (page) => {
    equal(await page.textContent("#result"), TAG + TAG);
    await page.click("#markdown-tab");
    equal(await page.locator("img").count(), 0);
  },
);

inPage("a new address is followed", {}, async (page) => {
  await page.goto(`${address}#template=other`);
  await page.locator("#result", { hasText: "other" }).waitFor();
});

inPage("the keyboard reaches the second tab, which shows every dialect", {}, async (page) => {
  for (const key of ["Tab", "ArrowRight", "Tab", "Tab"]) await page.keyboard.press(key);
  await page.keyboard.type("150");
  equal(await page.locator("#dialects h2").count(), 8);
  match(await page.innerText("#dialects"), /<b>Faster<\/b>.*Page 2 of/s);
  await screenshot(page, "markdown");
});

for (const tab of ["template", "markdown"]) {
  inPage(`the ${tab} tab fits a narrow screen`, { tab }, async (page) => {
    await page.setViewportSize({ width: 320, height: 640 });
    ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await screenshot(page, `${tab}-narrow`);
  });
}
