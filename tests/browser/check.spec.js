import { button, drop, event, expect, sample, selection, sprintfit, test } from "./fixtures.js";

test.beforeEach(({ app }) => button(app, "Check").click());

for (const [name, verdict] of [
  ["optimal-other-positions", /Optimal/],
  ["accepted-higher-priority-in-the-way", /Accepted.*Priority 1 falls short.*higher priority: E3/],
  ["wrong-leaves-one-out", /Wrong.*falls short/],
  ["wrong-not-sorted", /Wrong.*Line \d: .*Sort by day/],
  ["unreadable-cut-short", /Unreadable.*Line \d/],
]) {
  test(`the verdict on ${name}`, async ({ app }) => {
    await app.fill("#input", sample(`check/${name}.in`));
    await app.fill("#answer", sample(`check/${name}.ans`));
    await expect(app.locator("#verdict")).toContainText(verdict);
  });
}

test("strict grading fails an accepted answer, beside the better plan", async ({ app }) => {
  await app.fill("#input", sample("check/accepted-higher-priority-in-the-way.in"));
  await app.fill("#answer", sample("check/accepted-higher-priority-in-the-way.ans"));
  await expect(app.locator("#verdict .good")).toBeVisible();
  await expect(app.locator("#better .planned")).toHaveCount(3);
  await expect(app.locator(".scores .short td")).toHaveText(["★1", "1", "0 (too few)", "1"]);
  await app.getByRole("switch").check();
  await expect(app.locator("#verdict .bad")).toBeVisible();
  await expect(app.locator("#verdict")).toContainText("fails strict grading");
});

test("overlaps and events out of hours are drawn and marked", async ({ app }) => {
  await app.fill("#answer", "2 10\n3\nE10 1 10\nE8 2 10\nE9 3 17");
  await expect(app.locator("#calendar .faulty b")).toHaveText(["E10", "E9"]);
  await expect(app.locator("#calendar .hour").last()).toHaveText("19");
  const [fixed, planned] = [await event(app, "E1").boundingBox(), await event(app, "E10").boundingBox()];
  expect(planned.y).toBeGreaterThanOrEqual(fixed.y + fixed.height - 1);
  await event(app, "E9").click();
  expect(await selection(app, "#answer")).toBe("E9 3 17");
});

test("several files give a table, and a row opens its answer", async ({ app }) => {
  const late = "2 10\n1\nE8 4 9";
  await drop(app, "#verdict", { "a.out": sample("plan/statement.out"), "b.out": late, "c.pdf": "%PDF-1.7" });
  const rows = app.locator(".files tbody tr");
  await expect(rows).toHaveText([/a.outOptimal/, /b.outWrongLine 3: E8 is on day 4/, /c.pdfUnreadable.*PDF/]);
  await rows.nth(1).click();
  await expect(app.locator("#answer")).toHaveValue(late);
  await expect(app.locator("#verdict")).toContainText("Wrong");
});

test("an answer with minutes is graded", async ({ app }) => {
  const input = sample("minutes/random-02.in");
  await app.fill("#input", input);
  await app.fill("#answer", sprintfit(["plan", "-"], input));
  await expect(app.locator("#verdict")).toContainText("Optimal");
});

test("a seed gives the same input as on the command line", async ({ app }) => {
  const seed = "18446744073709551615";
  await button(app, "Random input").click();
  await app.getByLabel("Seed").fill(seed);
  await app.getByLabel("Days", { exact: true }).fill("6");
  await app.getByLabel(/^Hard/).check();
  await button(app, "Generate").click();
  await expect(app.locator("#input")).toHaveValue(sprintfit(["generate", "--seed", seed, "--days", "6", "--hard"]));
  await expect(app.getByLabel("Seed")).toHaveValue(seed);
});
