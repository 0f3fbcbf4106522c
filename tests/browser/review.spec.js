import { readdirSync } from "node:fs";

import { violations } from "./accessibility.js";
import { button, download, drop, expect, sample, test } from "./fixtures.js";

test.use({ timezoneId: "Europe/Bucharest" });

const files = (folder) => Object.fromEntries(readdirSync(new URL(`../cases/pay-42/${folder}`, import.meta.url)).map((name) => [name, sample(`pay-42/${folder}/${name}`)]));
const text = (page) => page.locator("#input");
const settled = (page) => page.locator(".results.current").waitFor();
const list = (page, name) => page.getByRole("region", { name, exact: true });
const tasks = async (page) => (await text(page).inputValue()).split("to plan in order:\n")[1].split("\n\n")[0];
const expectAccessible = async (page) => expect(await violations(page)).toEqual([]);

async function comeBack(page, date) {
  await page.clock.setFixedTime(new Date(`${date}T09:00:00+02:00`));
  await page.reload();
  await settled(page);
}

async function bring(page, folder) {
  await drop(page, "main", files(folder));
  await button(page, "Import").click();
  await page.locator(".board.current").waitFor();
}

test.beforeEach(async ({ app }) => {
  await comeBack(app, "2027-01-04");
  await bring(app, "day-1");
  await button(app, "Commit").click();
  await expect(button(app, "✓ Committed")).toBeVisible();
});

test("a fortnight: ticks and corrections in the rows, a newer export, the review and the next sprint", async ({ app }) => {
  const committed = (await text(app).inputValue()).match(/^committed:\n(.+\n?)+/m)[0].trim().split("\n").slice(1).filter((line) => !line.endsWith(" out"));

  await comeBack(app, "2027-01-06");
  await expect(text(app)).toHaveValue(/^now 2027-01-06 9:00$/m);
  await expect(app.getByLabel("What is left of PAY-102")).toHaveValue(/^~/);
  await expectAccessible(app);
  await app.locator(".backlog").getByLabel("PAY-101 is done").click();
  await app.getByLabel("What is left of PAY-102").fill("18h");
  await app.keyboard.press("Enter");
  await expect(app.getByLabel("What is left of PAY-102")).toHaveValue("18h");
  expect(await tasks(app)).toMatch(/^"PAY-102 .* left 18h 2027-01-06 9:00/m);
  await expect(list(app, "Done")).toContainText("PAY-101");

  await bring(app, "day-3");
  await expect(app.locator("#status")).toContainText(`3 of ${committed.length} committed issues done`);
  await expect(list(app, "Slipped").locator("li", { hasText: "PAY-116" })).toContainText("Jan → left the sprint");
  await expect(list(app, "Added")).toContainText("PAY-121");
  await button(app, "Accept changes").click();
  await expect(button(app, "✓ Committed")).toBeVisible();
  await expect(list(app, "Added")).toContainText("PAY-121");
  await app.click("#export");
  expect(String((await download(app, button(app, "Calendar file"))).bytes)).not.toContain("CANCELLED");
  await expect(text(app)).not.toHaveValue(/unexported/);

  await comeBack(app, "2027-01-18");
  await expect(app.locator("#review dd").nth(0)).toContainText(`${committed.length} issues`);
  const ticked = [];
  while (ticked.length < 5) {
    const first = list(app, "Carried over").locator("li").first();
    ticked.push(await first.locator(".name").innerText());
    await first.getByRole("checkbox").click();
    await expect(first.locator(".name")).not.toHaveText(ticked.at(-1));
  }
  await settled(app);
  await expectAccessible(app);
  await button(app, "Copy the summary").click();
  expect(await app.evaluate(() => navigator.clipboard.readText())).toContain(`Delivered: ${await app.locator("#review dd").nth(1).innerText()}`);
  await button(app.locator(".review"), "Next sprint").click();
  await expect(app.locator("#status")).toContainText("The last sprint delivered");
  for (const id of ticked) expect(await tasks(app)).not.toContain(id);
  await expect(text(app)).toHaveValue(/^"Sprint planning" 2027-01-18 10:00/m);
  await expect(app.locator(".lane .off")).toHaveCount(0);
});

test("an export with hours says what is left", async ({ app }) => {
  await comeBack(app, "2027-01-06");
  await bring(app, "day-3-with-hours");
  expect((await tasks(app)).match(/ done$/gm)).toHaveLength(6);
  await expect(list(app, "Added")).toContainText("PAY-115");
  await expect(app.getByLabel("What is left of PAY-102")).toHaveValue("18h");
});

test("an export after the last day starts the next sprint, once", async ({ app }) => {
  await comeBack(app, "2027-01-18");
  for (let round = 0; round < 2; round++) {
    await bring(app, "next-sprint");
    await expect(app.locator(".board-head h2")).toHaveText("PAY Sprint 43 Mon 18 Jan – Fri 29 Jan");
    await expect(app.locator(".shelf li")).toHaveCount(1);
    expect(await tasks(app)).not.toContain(" done");
  }
});

test("on a phone, Today is one person's, and Done says that it finishes the whole task", async ({ app }) => {
  await app.setViewportSize({ width: 390, height: 844 });
  await comeBack(app, "2027-01-04");
  const whose = (await tasks(app)).match(/^"PAY-101 .* for "(.+?)"/m)[1];
  await app.locator(".todays select").selectOption(whose);
  await comeBack(app, "2027-01-04");
  await expect(app.locator(".todays select")).toHaveValue(whose);
  await expect(app.locator(".todays li", { hasText: "PAY-101" }).first().getByRole("button")).toHaveText("Finish all 6h");
});
