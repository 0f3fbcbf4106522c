// Run by scripts/screenshots.
import { chromium, expect } from "@playwright/test";

import { launchOptions } from "./chromium.js";
import { serve } from "./server.js";

const [site, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);
for (const [path, width, height, example] of [
  ["docs/screenshot.png", 1440, 900, { index: 8 }],
  ["static/preview.png", 1200, 630, { index: 1 }],
]) {
  const page = await browser.newPage({ viewport: { width, height }, locale: "en-US" });
  await page.clock.setFixedTime(new Date("2026-12-28T09:00:00Z"));
  await page.goto(site.url);
  await page.selectOption("#examples", example);
  await page.locator("#examples").dispatchEvent("blur");
  await page.locator(".current").waitFor();
  await expect(page.getByText("Trying changes")).toHaveCount(0);
  await page.screenshot({ path, animations: "disabled" });
}
await browser.close();
site.close();
