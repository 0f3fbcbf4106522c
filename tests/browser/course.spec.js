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
  await expect(app.locator(".notice")).toHaveCount(1);
});

test("a row that an export lacks is asked about once", async ({ app }) => {
  await open(app, "clinic/committed.txt", "2027-02-03");
  const bring = () => drop(app, "main", { "jira.csv": sample("clinic/many-changes.csv") });
  await bring();
  await expect(app.locator("#missing")).toContainText("CLN-119");
  expect(await violations(app)).toEqual([]);
  await button(app, "Import").click();
  await expect(app.locator(".backlog > li").first()).toHaveAttribute("data-id", /^CLN-121 /);
  await bring();
  await expect(app.locator(".import .primary")).toBeVisible();
  await expect(app.locator("#preview")).toBeAttached();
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
