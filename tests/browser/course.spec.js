// Sprints that an earlier release committed to, followed on the page.
import { violations } from "./accessibility.js";
import { button, drop, expect, sample, test } from "./fixtures.js";

test.use({ timezoneId: "UTC" });

const text = (page) => page.locator("#input");
const settled = (page) => page.locator(".results.current").waitFor();
const figure = (page, title) => page.locator("#review div", { hasText: title }).locator("dd");
const past = async (page) => (await text(page).inputValue()).split("\nagreed:\n")[1].split("\n\n")[0].match(/^".*" [12] .*$/gm).map((line) => line.match(/^".*" \d \S+/)[0]);

async function open(page, name, date) {
  await page.clock.setFixedTime(new Date(`${date}T07:00:00Z`));
  await page.reload();
  await settled(page);
  await drop(page, "main", { "sprint.txt": sample(name) });
  await expect(text(page)).toHaveValue(/^since /m);
  await settled(page);
}

test("what is left stands through Accept and a reload, and the days that are over stay", async ({ app }) => {
  await open(app, "clinic/committed.txt", "2027-02-03");
  const before = await past(app);
  await app.getByLabel("What is left of CLN-120").fill("4h");
  await app.keyboard.press("Enter");
  await button(app, "Accept changes").click();
  await expect(button(app, "✓ Committed")).toBeVisible();
  await app.reload();
  await expect(app.getByLabel("What is left of CLN-120")).toHaveValue("4h");
  expect(await past(app)).toEqual(before);
  await expect(app.locator("#status")).toContainText(/^0 of /);
});

test("an export after the last day completes the review, and Next sprint leads to one sprint", async ({ app }) => {
  await open(app, "clinic/committed.txt", "2027-02-15");
  await drop(app, "main", { "jira.csv": sample("clinic/monday-after.csv") });
  await expect(app.locator("#closing")).toContainText("11 issues, 117 hours");
  await button(app, "Import").click();
  await expect(app.locator("#status")).toContainText("The last sprint delivered 117h of 211h");
  const next = await text(app).inputValue();
  await app.click("#sprints");
  await app.getByRole("button", { name: /^CLN Sprint 17/ }).first().click();
  await expect(figure(app, "Delivered")).toHaveText("11 issues, 117 hours");
  await expect(app.getByRole("region", { name: "Delivered" }).getByRole("checkbox", { checked: true })).toHaveCount(11);
  await button(app.locator(".review"), "Next sprint").click();
  await expect(text(app)).toHaveValue(next);
});

test("an export that comes after Next sprint still completes the old review", async ({ app }) => {
  await open(app, "clinic/committed.txt", "2027-02-15");
  await button(app.locator(".review"), "Next sprint").click();
  await expect(app.locator("#status")).toContainText("delivered 0h of 211h");
  await drop(app, "main", { "jira.csv": sample("clinic/monday-after.csv") });
  await button(app, "Import").click();
  await expect(app.locator("#status")).toContainText("delivered 117h of 211h");
  await app.click("#sprints");
  await app.getByRole("button", { name: /^CLN Sprint 17/ }).first().click();
  await expect(figure(app, "Delivered")).toHaveText("11 issues, 117 hours");
  await button(app.locator(".review"), "Next sprint").click();
  await expect(app.locator("#status")).toContainText("delivered 117h of 211h");
});

test("a row that an export lacks is asked about once", async ({ app }) => {
  await open(app, "clinic/committed.txt", "2027-02-03");
  const bring = () => drop(app, "main", { "jira.csv": sample("clinic/many-changes.csv") });
  await bring();
  await expect(app.locator("#missing")).toContainText("CLN-119");
  expect(await violations(app)).toEqual([]);
  await button(app, "Import").click();
  await expect(app.locator(".backlog li[data-id]").first()).toHaveAttribute("data-id", /^CLN-121 /);
  await bring();
  await expect(app.locator(".import .primary")).toBeVisible();
  await expect(app.locator(".as-read")).toBeAttached();
  await expect(app.locator("#missing")).toHaveCount(0);
});

test("the review opens on the last day, and can be opened on any other", async ({ app }) => {
  await open(app, "shop/committed.txt", "2027-01-07");
  await expect(app.locator("#review")).toHaveCount(0);
  await button(app, "Review").click();
  await expect(figure(app, "Delivered")).toContainText("0 issues");
  await open(app, "shop/committed.txt", "2027-01-15");
  await drop(app, "main", { "jira.csv": sample("shop/last-day.csv") });
  await button(app, "Import").click();
  await expect(app.getByRole("region", { name: "Added" }).getByLabel("SHOP-323 is done")).toBeChecked();
  expect(await violations(app)).toEqual([]);
});

test("a tab says that its sprint has been changed in another, and goes on from there", async ({ app, context, site }) => {
  await open(app, "clinic/committed.txt", "2027-02-03");
  await app.locator(".backlog").getByLabel("CLN-105 is done").click();
  await expect(app.locator("#status")).toContainText(/^1 of /);
  const other = await context.newPage();
  await other.clock.setFixedTime(new Date("2027-02-03T07:01:00Z"));
  await other.goto(site.url);
  await other.locator(".backlog").getByLabel("CLN-118 is done").click();
  await button(app, "Go on from that version").click();
  await expect(app.locator("#status")).toContainText(/^2 of /);
  for (const page of [app, other]) await expect(page.locator(".notice")).toHaveCount(0);
});
