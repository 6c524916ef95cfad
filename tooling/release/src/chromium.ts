import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { run } from "./shell.js";

const BROWSER = process.env.CHROMIUM ?? "chromium";
const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--virtual-time-budget=10000",
  "--dump-dom",
  // Chromium's sandbox refuses to start as root.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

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
  try {
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const { stdout } = await promisify(execFile)(BROWSER, [
      ...FLAGS,
      `--user-data-dir=${join(project, "profile")}`,
      url,
    ]);
    if (!stdout.includes("<body>passed</body>")) throw new Error(stdout);
    return run(project, BROWSER, "--version");
  } finally {
    server.close();
  }
}
