import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { launchChromium } from "@fmt/presets/chromium";
import { buildSync } from "esbuild";

const PAGE = '<!doctype html><meta charset="utf-8"><body><script type="module" src="/main.js"></script>';
// The page first makes sure that the policy is in force.
const SCRIPT = `
  import * as api from "@fmt/all";
  import { smoke } from "./smoke.mjs";
  let isEvalAllowed = false;
  try { isEvalAllowed = new Function("return true")(); } catch {}
  document.body.textContent = isEvalAllowed ? "eval is allowed" : await smoke("all", api).then(() => "passed", String);
`;

/** Runs the smoke test in a page whose Content-Security-Policy forbids `eval`. Returns the browser's version. */
export async function smokeInChromium(project: string): Promise<string> {
  const stdin = { contents: SCRIPT, resolveDir: project };
  const [bundle] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;
  const server = createServer(({ url }, response) => {
    const [type, body] = url === "/main.js" ? ["text/javascript", bundle?.text] : ["text/html", PAGE];
    response
      .writeHead(200, { "Content-Type": type, "Content-Security-Policy": "default-src 'self'" })
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await launchChromium().finally(() => server.unref());
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const verdict = await page.locator("body", { hasText: /./ }).innerText();
    if (verdict !== "passed") throw new Error(verdict);
    return browser.version();
  } finally {
    await browser.close();
    server.close();
  }
}
