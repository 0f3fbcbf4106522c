import { fileURLToPath } from "node:url";

import { button, download, drop, expect, sample, sprintfit, test } from "./fixtures.js";

const path = (name) => fileURLToPath(new URL(`../cases/import/${name}`, import.meta.url));
const fixedEvents = (input) => input.split("\n").filter((line) => / \d+ \d+(:\d\d)? \S+$/.test(line)).map((line) => line.replace(":00 ", " "));

test("each calendar case gives on the page what the command gives", async ({ app }) => {
  for (const { files, zone, flags = [], says = "" } of sample("import/expected.jsonl").trim().split("\n").map((line) => JSON.parse(line))) {
    await app.fill("#input", `start 2027-01-04\nzone ${zone}\n5\n0\n0`);
    await app.locator(".input input[type=file]").setInputFiles(files.map(path));
    await expect(button(app, "Import")).toBeVisible();
    if (flags[0] === "--me") await app.getByLabel("declined by").selectOption(flags[1]);
    if (flags[0] === "--all-day") await app.getByLabel("All-day events").check();
    await button(app, "Import").click();
    await expect(app.locator(".panel")).toHaveCount(0);
    await expect(app.locator("#notices")).toContainText(says);
    const expected = sprintfit(["import", ...files.map(path), "--start", "2027-01-04", "--days", "5", "--zone", zone, ...flags]);
    expect(fixedEvents(await app.inputValue("#input")), files[0]).toEqual(fixedEvents(expected));
  }
});

test("an earlier plan that comes back in a calendar blocks nothing, and no choice is offered without cause", async ({ app }) => {
  const input = "start 2027-01-04\nzone Europe/Bucharest\n1\n0\n1\nA 8 1";
  await app.fill("#input", input);
  const { bytes } = await download(app, button(app, "Export .ics"));
  const agreed = "start 2027-01-04\nzone Europe/Bucharest\ndays 1\n\nfixed:\n\nto plan:\nA 8 1\n\nagreed:\nA 1 9:00";
  await expect(app.locator("#input")).toHaveValue(agreed);
  await drop(app, "#input", { "mine.ics": bytes.toString() });
  await expect(button(app, "Import")).toBeVisible();
  await expect(app.getByLabel(/declined by|All-day events/)).toHaveCount(0);
  await button(app, "Import").click();
  await expect(app.locator("#notices")).toContainText("1 event from an earlier plan");
  await expect(app.locator("#input")).toHaveValue(agreed);
});
