import { defineConfig } from "@playwright/test";

import { launchOptions } from "./chromium.js";

export default defineConfig({
  outputDir: "../../target/playwright",
  reporter: "list",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions,
    locale: "en-US",
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    // The service worker copies the whole site, which doubles the cost of a page. The tests that concern it allow it.
    serviceWorkers: "block",
  },
});
