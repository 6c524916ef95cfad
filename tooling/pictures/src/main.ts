// Usage: npm run pictures. It needs Chromium.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "@fmt/presets/chromium";
import { ROOT } from "@fmt/presets/workspace";
import { escapeHtml } from "@fmt/text";

const TERMINAL_STYLE = `display: inline-block; margin: 0; padding: 16px 20px; border-radius: 8px;
  background: #1d2025; color: #e3e6ea; font: 14px / 1.15 "DejaVu Sans Mono", monospace`;

function picture(name: string): string {
  return join(ROOT, "docs", `${name}.png`);
}

const report = spawnSync(process.execPath, ["tooling/examples/dist/usage-report.js", "packages"], {
  cwd: ROOT,
  encoding: "utf8",
});
if (report.status !== 0) throw new Error(report.stderr);

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 880, height: 650 }, deviceScaleFactor: 1 });
  const screen = `$ npm start -- packages\n${report.stderr}${report.stdout.trimEnd()}`;
  await page.setContent(`<pre style='${TERMINAL_STYLE}'>${escapeHtml(screen)}</pre>`);
  await page.locator("pre").screenshot({ path: picture("usage-report"), omitBackground: true });

  await page.goto(pathToFileURL(join(ROOT, "tooling/playground/dist/site/index.html")).href);
  await page.getByRole("button", { name: "A mistake" }).click();
  await page.screenshot({ path: picture("playground"), fullPage: true });
} finally {
  await browser.close();
}
