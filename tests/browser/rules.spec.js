import { button, event, expect, expectOutput, sample, selection, sprintfit, test } from "./fixtures.js";

test.describe("before the page is idle", () => {
  test.use({ isEverIdle: false, serviceWorkers: "allow" });

  test("the search with rules loads on demand, and gives what the command line gives", async ({ app, site }) => {
    const loaded = () => site.requests.some(({ file }) => file.endsWith("search_bg.wasm"));
    expect(loaded()).toBe(false);
    for (const name of ["all-02", "days-order-02"]) {
      await app.fill("#input", sample(`rules/${name}.in`));
      await expectOutput(app, sprintfit(["plan", "-"], sample(`rules/${name}.in`)));
      await expect(app.locator("#status")).toContainText("Proven best");
    }
    expect(loaded()).toBe(true);
  });
});

test("with 32 bits the search goes just as it does with 64", async ({ app }) => {
  for (const input of [sample("faults/page-differs.txt"), sprintfit(["generate", "--rules", "--seed", "3", "--days", "200"])]) {
    await app.fill("#input", input);
    await expect(app.locator(".results.current")).toBeVisible({ timeout: 90_000 });
    await expectOutput(app, sprintfit(["plan", "-"], input));
  }
  await expect(app.locator(".caution")).toContainText(/At most \w+ more ★\d could fit/);
});

test("a clicked event takes the keys, and its line is not typed over", async ({ app }) => {
  await app.fill("#input", "days 1\nto plan:\napi 2h 1");
  await event(app, "api").click();
  expect(await selection(app, "#input")).toBe("api 2h 1");
  await app.keyboard.press("p");
  await expect(app.locator("#input")).toHaveValue("days 1\nto plan:\napi 2h 1 at 1 9:00\n\nagreed:\napi 1 9:00");
});

test("a valid plan is shown while the search goes on", async ({ app }) => {
  await app.fill("#input", sprintfit(["generate", "--rules", "--seed", "1", "--days", "60"]));
  await expect(app.locator(".improving #calendar .planned").first()).toBeVisible();
  await expect(app.locator("#status")).toContainText("Looking for a better one");
});

test("pieces read as one event, and a picked event shows its days and what it waits for", async ({ app }) => {
  await app.fill("#input", "days 4\nto plan:\napi 10h 1 split 2h\nform 2h 5 after api from 2 due 3");
  await expect(event(app, "api")).toHaveText([/1\/2/, /2\/2/]);
  await event(app, "api").first().click();
  await expect(app.locator("#calendar .picked")).toHaveCount(2);
  await event(app, "form").click();
  await expect(app.locator(".details")).toContainText("after api, from day 2, due day 3");
  await expect(app.locator("#calendar .awaited b")).toHaveText(["api", "api"]);
  await expect(app.locator("#calendar .barred strong")).toHaveText(["Day 1", "Day 4"]);

  await button(app, "Check").click();
  await app.fill("#answer", "2 9:00\n3\napi 1 9:00 8h\nform 2 9:00\napi 2 11:00 2h");
  await expect(app.locator("#verdict")).toContainText("form must come after api");
});

test("the event form sets rules and changes them", async ({ app }) => {
  await app.fill("#input", "start 2027-01-04\ndays 3\nto plan:\na 1h 1 # mine");
  await button(app, "Add event").click();
  await app.getByLabel("Name").fill("b c");
  await app.locator("form").getByText("Deadline, order and splitting").click();
  await app.getByLabel("Due by").selectOption({ label: "day 2 (Tue 5 Jan)" });
  await app.getByLabel("Comes after").selectOption({ label: "a" });
  await button(app, "Add").click();
  await expect(app.locator("#input")).toHaveValue(/a 1h 1 # mine\n"b c" 1h 1 due 2027-01-05 after a$/);

  await event(app, "a").click();
  await button(app, "Change").click();
  await app.getByLabel("Name").fill("z");
  await button(app, "Apply").click();
  await expect(app.locator("#input")).toHaveValue(/z 1h 1 # mine\n"b c" 1h 1 due 2027-01-05 after z$/);
});

test("a missed deadline stands out, and one click lets the event in", async ({ app }) => {
  await app.fill("#input", "days 3\nto plan:\nbig 7h 9 due 1\nreport 2h 2 due 1 # mine");
  await expect(app.locator(".missed")).toContainText("Missed deadlines: report.");
  await button(app, "Make it fit…").click();
  await expect(app.locator(".remedies button")).toHaveText(["Make it due day 2", "Shorten it to 1 hour", "Drop the rule “due day 1”"]);
  await button(app, "Make it due day 2").click();
  await expect(app.locator("#input")).toHaveValue(/report 2h 2 due 2 # mine$/);
  await expect(event(app, "report")).toBeVisible();
  await expect(app.locator(".missed")).toHaveCount(0);
});

test("without rules too, what can be done comes first and the proof is folded", async ({ app }) => {
  await expect(app.locator(".why > p")).toHaveText("It would fit if it took 2 hours.");
  await expect(app.getByText("only 2 blocks")).toBeHidden();
  await button(app, "Make it fit…").click();
  await button(app, "Allow it in pieces of at least 1 hour").click();
  await expect(app.locator(".left-out")).toHaveCount(0);
});
