import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";

import { test as base, expect } from "@playwright/test";

import { serve } from "./server.js";

export { expect };

export const test = base.extend({
  /** A page that is never idle fetches each part only when it needs it. */
  isEverIdle: [true, { option: true }],
  page: async ({ page, isEverIdle }, use) => {
    if (!isEverIdle) await page.addInitScript(() => (globalThis.requestIdleCallback = () => {}));
    await use(page);
  },
  site: async ({}, use) => {
    const site = await serve();
    await use(site);
    site.close();
  },
  /** The page, opened. Any error in its console fails the test. */
  app: async ({ page, site }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(site.url);
    await expect(page.locator("#calendar")).toBeVisible();
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const sample = (name) => readFileSync(new URL(`../cases/${name}`, import.meta.url), "utf8");
export const STATEMENT = sample("plan/statement.in");
export const file = (name, content) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const event = (page, id) => page.locator("#calendar .event").filter({ has: page.getByText(id, { exact: true }) });
export const selection = (page, id) => page.locator(id).evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd));
export const expectOutput = (page, text) => expect.poll(() => page.locator("#output").textContent()).toBe(text);

/** What the command line prints. */
export const sprintfit = (args, input) => execFileSync(process.env.SPRINTFIT, args, { input, encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });

export async function download(page, start) {
  const [saved] = await Promise.all([page.waitForEvent("download"), start.click()]);
  return { name: saved.suggestedFilename(), bytes: await readFile(await saved.path()) };
}

export async function drop(page, selector, files) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}
export const programRow = (page, name) => page.locator(`#grades tr[data-program="${name}"]`);
export const choosePrograms = (page, files) => page.setInputFiles("#programs", Object.entries(files).map(([name, content]) => file(name, content)));
export const expectVerdict = (page, name, verdict) => expect(programRow(page, name), name).toHaveAttribute("data-verdict", verdict, { timeout: 180_000 });

/** Opens the part of an import's preview that is folded away. */
export const unfold = (page) => page.getByText("Calendars and settings").click();

/** Has a new import count priorities, as the test does. */
export async function byCounts(page) {
  await unfold(page);
  await page.locator(".import").getByLabel("Plan by").selectOption({ label: "Counts of each priority" });
}

/** Each row of the preview's table, as its title and what it was read as. */
export const asRead = (page) =>
  page.locator(".as-read tbody tr").evaluateAll((rows) =>
    rows.map((row) => `${row.cells[row.closest("table").querySelector("th.wide")?.cellIndex]?.querySelector("input")?.value}: ${row.querySelector(".verdict").firstChild.data}`).join("\n"),
  );
export const expectRead = (page) => expect.poll(() => asRead(page));
