import { button, download, event, expect, expectOutput, sprintfit, test } from "./fixtures.js";

const TEAM = "start 2027-01-04\ndays 2\npeople:\nIna\nOz\nto plan:\ndraft 4h 3 for Ina\nedit 2h 2 for Oz after draft\nbig 8h 2 for Ina\nlate 8h 1 for Ina\n";
const row = (page, name) => page.getByRole("region", { name, exact: true });
const block = (page, name, id) => row(page, name).locator("button.block", { hasText: id });
const settled = (page) => page.locator(".results.current").waitFor();

async function open(page, text = TEAM) {
  await page.fill("#input", text);
  await expectOutput(page, sprintfit(["plan", "-"], text));
  await settled(page);
}

test.beforeEach(({ page }) => page.clock.setFixedTime(new Date("2026-12-01T09:00:00Z")));

test("the lanes say how full each person is and what is left out, and one click opens a calendar", async ({ app }) => {
  await expect(app.locator(".whose, .lane")).toHaveCount(0);
  await open(app);
  await expect(app.locator(".load span")).toHaveText(["12 of 16h", "2 of 16h"]);
  await expect(row(app, "Ina").locator(".unplanned button")).toHaveText(["late"]);
  await block(app, "Oz", "edit").click();
  await expect(app.locator("#hand-overs")).toHaveText("Hand-over from Ina, after draft");

  await row(app, "Oz").getByRole("button", { name: "Oz", exact: true }).click();
  await expect(app.locator("#calendar .event b")).toHaveText(["edit"]);
  const { name, bytes } = await download(app, button(app, "Export .ics"));
  expect([name, String(bytes).match(/^SUMMARY:.*/gm)]).toEqual(["plan-Oz.ics", ["SUMMARY:edit"]]);
});

for (const [way, give] of Object.entries({
  "the mouse": (page) => block(page, "Ina", "late").dragTo(row(page, "Oz").locator(".bars")),
  "the keyboard": (page) => block(page, "Ina", "late").press("ArrowDown"),
  "the menus, as on a touch screen": async (page) => {
    await page.getByLabel("Select an event").selectOption("late");
    await expect(block(page, "Ina", "late")).toHaveClass(/picked/);
    await page.getByLabel("Give to").selectOption("Oz");
  },
})) {
  test(`an event is given to somebody else with ${way}`, async ({ app }) => {
    await open(app);
    await give(app);
    await expect(app.locator("#input")).toHaveValue(/^late 8h 1 for Oz$/m);
    await expect(row(app, "Oz").locator(".bars button")).toHaveText(["late", "edit"]);
    await expect(app.locator("#changes")).toHaveText("Now in the plan: late.");
  });
}

test("a remedy gives an event to somebody else", async ({ app }) => {
  await open(app);
  await button(app, "Make it fit…").click();
  await app.locator(".left-out").getByRole("button", { name: /Oz/ }).click();
  await expect(app.locator("#input")).toHaveValue(/^late 8h 1 for Oz$/m);
});

test("forms add people, a day off and a meeting", async ({ app }) => {
  await app.fill("#input", "2\n0\n1\nwork 2 1\n");
  await button(app, "Dates and hours").click();
  await button(app, "Plan for several people…").click();
  for (const name of ["Ina", "Oz V."]) {
    await app.getByLabel("Name", { exact: true }).fill(name);
    if (name === "Ina") await app.getByLabel("Day 1", { exact: true }).check();
    await button(app, "Add").click();
    await expect(row(app, name)).toBeVisible();
  }
  await expect(app.locator("#input")).toHaveValue(/^people:\nIna off 1\n"Oz V."$/m);
  await button(app, "Add event").click();
  await app.getByLabel("Name", { exact: true }).fill("talk");
  await app.getByLabel("Meeting to plan").check();
  await button(app, "Add").click();
  await expect(app.locator("#output")).toContainText(/talk 2 \S+ for Ina and "Oz V."/);
});

test("the example of four is proven, and a wrong answer to it names the person", async ({ app }) => {
  await app.selectOption("#examples", { label: "A team of four" });
  await expect(app.locator("#status")).toContainText("Proven best");
  await expect(app.locator(".lane")).toHaveCount(4);
  await expect(app.locator(".unplanned")).toHaveCount(1);
  await button(app, "Check").click();
  await app.fill("#answer", "1 13:00\n1\nWebhooks 4 9:15 2h for Bogdan");
  await expect(app.locator("main")).toContainText("Webhooks is on a day that Bogdan has off.");
  await button(app, "Bogdan").first().click();
  await expect(event(app, "Webhooks").first()).toBeVisible();
});
