import { button, expect, file, sample, sprintfit, test } from "./fixtures.js";

const shop = (...names) => names.map((name) => file(name, sample(`shop/${name}`)));
const status = (page) => page.locator("#status");

async function preview(page, files) {
  await page.clock.setFixedTime(new Date("2027-01-04T08:00:00"));
  await button(page, "Plan your own sprint").click();
  await page.locator(".drop-zone input").setInputFiles(files);
  await expect(page.locator(".pace")).toBeVisible();
}

async function text(page) {
  await button(page, "Text").click();
  const input = await page.inputValue("#input");
  await button(page, "Sprint").click();
  return input;
}

async function type(field, value) {
  await field.fill(value);
  await field.blur();
}

test("the shop is planned at its own pace with no correction, in points, as the command plans it", async ({ app }) => {
  await preview(app, shop("planning-day.csv"));
  await expect(app.locator("#usual")).toHaveText("usually 57 points");
  await expect(app.getByLabel("Finished in SHOP Sprint 22")).toHaveValue("61");
  await expect(app.getByLabel("Farah Lind can do QA")).toBeChecked();
  await expect(app.getByLabel("Farah Lind can do Backend")).not.toBeChecked();
  await button(app, "Import").click();
  await expect(status(app)).toContainText(/^(4[5-9]|5\d|60) points \d+ of 150 issues planned · .*guessed 57 points usual in the last 4 sprints.*Best for these estimates/);
  await expect(app.locator(".board-head h2")).toContainText("SHOP Sprint 25");
  expect(await app.locator(".board").innerText()).not.toMatch(/\dh\b|hours? (left|of)/);
  const figures = await status(app).locator("span").first().textContent();
  const [, points, issues] = figures.match(/^(\d+ points) (.* planned)/);
  expect(sprintfit(["plan", "-", "--format", "summary"], await text(app))).toContain(`${issues} · ${points}`);
  await app.reload();
  await expect(status(app)).toContainText(figures);
});

test("the history and the skills are corrected in the preview and later, and no estimate changes", async ({ app }) => {
  await preview(app, shop("planning-day.csv"));
  await app.getByLabel("Count SHOP Sprint 21").uncheck();
  await type(app.getByLabel("Finished in SHOP Sprint 22"), "lots");
  await expect(app.locator(".import")).toContainText("expected points or hours");
  await type(app.getByLabel("Finished in SHOP Sprint 22"), "7");
  await app.getByLabel("Farah Lind can do Backend").check();
  await expect(app.locator("#usual")).toHaveText("usually 40 points");
  await button(app, "Import").click();
  await expect(status(app)).toContainText("40 points usual");
  const before = await text(app);
  expect(before).toContain('"Farah Lind" in QA in Backend');

  await app.locator("#sprints").click();
  await button(app, "Goal, pace and skills…").click();
  await app.getByLabel("Sprint goal").fill("Saved cards");
  await type(app.getByLabel("Finished in SHOP Sprint 22"), "61");
  await app.getByLabel("Count SHOP Sprint 21").check();
  await app.getByLabel("Farah Lind can do Backend").uncheck();
  await button(app, "Apply").click();
  await expect(status(app)).toContainText("57 points usual");
  await expect(app.locator("#goal")).toHaveText("Saved cards");
  const after = await text(app);
  expect(after).toContain('"Farah Lind" in QA\n');
  expect(after.split("to plan in order:")[1]).toBe(before.split("to plan in order:")[1]);
});

test("with no history it asks one question, and is a guess until that is answered", async ({ app }) => {
  await preview(app, [file("list.csv", `Title,Owner\n${["a", "b", "c", "d", "e", "f", "g", "h"].map((id) => `Work ${id},${id < "e" ? "Ana" : "Dan"}`).join("\n")}`)]);
  await expect(app.getByLabel("How many issues does the team finish in a sprint?")).toHaveAttribute("placeholder", "6");
  await button(app, "Import").click();
  await expect(status(app)).toContainText(/6 of 8 issues planned no estimates.*the pace is a guess/);
  await expect(app.locator(".badge")).toBeHidden();
  await button(app, "Set the pace…").click();
  await app.getByLabel("How many issues does the team finish in a sprint?").fill("4");
  await app.keyboard.press("Enter");
  await expect(status(app)).toContainText(/4 of 8 issues planned.* 4 issues usual/);
});

test("the team's meetings are offered to those with no calendar", async ({ app }) => {
  await preview(app, shop("planning-day.csv", "anika.ics", "dara.ics"));
  await app.getByLabel(/^Give the meetings that are in every calendar \(Refinement, Review and retro, Sprint planning, Stand-up\).*5 people/).check();
  await button(app, "Import").click();
  await expect(status(app)).toContainText("57 points usual");
  const shared = (await text(app)).split('fixed from "team meetings":')[1].split("\n\n")[0];
  expect([shared.match(/^Stand-up .*Gus Marlow/gm).length, /Interviews|Out of office|Anika/.test(shared)]).toEqual([10, false]);
});

test("a row takes points, can wait for later, and can be pulled back", async ({ app }) => {
  await app.fill("#input", "point 2h\ndays 1\nto plan in order:\napi 2p 1\nform 1p 1");
  await button(app, "Sprint").click();
  await type(app.getByLabel("Points of form"), "1.5");
  await expect(status(app)).toContainText("3.5 points");
  await button(app, "api").click();
  await button(app, "Not this sprint").click();
  await expect(status(app)).toContainText("1.5 points 1 of 2 issues planned");
  await button(app, "api").click();
  await button(app, "Plan it in this sprint").click();
  await expect(status(app)).toContainText("2 of 2 issues planned");
});
