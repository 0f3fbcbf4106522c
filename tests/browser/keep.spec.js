import { deflateSync } from "node:zlib";

import { STATEMENT, button, download, expect, expectRead, file, sprintfit, test, unfold } from "./fixtures.js";

const MINE = "1\n0\n1\nmine 1 1";
const VERSION_1_LINK = "#v1=eJxLzkhNzlYoLinKTC5RMDLnMuQyAGKlEzNTUzLzTsw-0qxgk2SnpGCkYMplqGAJlAQAjH8OZQ";
const link = (text) => `#v1=${deflateSync(text).toString("base64url")}`;
const back = (page) => page.getByRole("button", { name: /^Back to my draft/ });

test("a shared link shows the same thing elsewhere, and edits after it survive a reload", async ({ app, browser }) => {
  await app.fill("#input", MINE);
  await button(app, "Check").click();
  await app.fill("#answer", "1 9\n0");
  await app.click("#share");
  await expect(app.locator("#notices")).toContainText("Link copied");
  expect(app.url()).toContain("#v1=");
  expect(await app.evaluate(() => navigator.clipboard.readText())).toBe(app.url());

  const other = await browser.newPage();
  await other.goto(app.url());
  await expect(other.locator("#input")).toHaveValue(MINE);
  await expect(other.locator("#verdict")).toContainText("Wrong");
  await other.fill("#answer", "1 9\n1\nmine 1 9");
  await other.reload();
  await expect(other.locator("#verdict")).toContainText("Optimal");
  await other.close();
});

test("Share copies its link within the click, as Safari demands", async ({ app }) => {
  const copied = await app.evaluate(() => {
    let copied;
    navigator.clipboard.writeText = async (text) => (copied = text);
    document.querySelector("#share").click();
    return copied;
  });
  expect(copied).toContain("#v1=");
});

test("a version 1 link opens in a tab that is already open", async ({ app, site }) => {
  await app.goto(site.url + VERSION_1_LINK);
  await expect(app.locator("#input")).toHaveValue('1\n0\n1\n"ședință <b>" 2 5\n');
  await expect(app.locator("#answer")).toHaveValue("1 9\n0\n");
  await expect(app.getByRole("switch")).toBeChecked();
});

test("a bad link gets a message and changes nothing", async ({ app, site }) => {
  await app.fill("#input", MINE);
  for (const [fragment, message] of [
    [VERSION_1_LINK.slice(0, -9), "cut short or damaged"],
    ["#v9=AAAA", "does not know"],
    [link(" ".repeat(17 << 20)), "16 MiB"],
  ]) {
    await app.goto(site.url + fragment);
    await expect(app.locator("#notices")).toContainText(message);
    await expect(app.locator("#input")).toHaveValue(MINE);
  }
});

test("a long link comes with a warning and a download", async ({ app }) => {
  const input = sprintfit(["generate", "--seed", "1", "--days", "300"]);
  await app.fill("#input", input);
  await app.click("#share");
  await expect(app.locator("#notices")).toContainText("chat programs may cut");
  expect((await download(app, button(app, "Download the input"))).bytes.toString()).toBe(input);
});

test("a draft comes back after a reload, an example, a file or a link", async ({ app, site }) => {
  await app.fill("#input", MINE);
  await app.reload();
  await expect(app.locator("#input")).toHaveValue(MINE);
  for (const open of [
    () => app.selectOption("#examples", { index: 1 }),
    () => app.locator(".input input[type=file]").setInputFiles(file("input.txt", STATEMENT)),
    () => app.goto(site.url + link(`plan lenient ${STATEMENT.length}\n${STATEMENT}`)),
  ]) {
    await open();
    await expect(app.locator("#input")).toHaveValue(STATEMENT);
    await app.reload();
    await back(app).click();
    await expect(app.locator("#input")).toHaveValue(MINE);
  }
});

test("two tabs do not overwrite each other", async ({ app, site }) => {
  await app.fill("#input", MINE);
  const other = await app.context().newPage();
  await other.goto(site.url);
  await other.fill("#input", "second tab");
  await app.fill("#input", "first tab");
  await Promise.all([app.reload(), other.reload()]);
  await expect(app.locator("#input")).toHaveValue("first tab");
  await expect(other.locator("#input")).toHaveValue("second tab");
});

test("saved data that cannot be read is reported and left alone", async ({ app }) => {
  const saved = { "sprintfit.draft.v1.1": "damaged", "sprintfit.draft.v2.1": "from the future" };
  await app.evaluate((saved) => Object.assign(localStorage, saved), saved);
  await app.reload();
  for (let count = 0; count < 2; count++) await button(app.locator(".notice", { hasText: "cannot be read" }), "Close").click();
  await expect(app.locator(".notice")).toHaveCount(0);
  await app.fill("#input", MINE);
  expect(await app.evaluate(() => ({ ...localStorage }))).toMatchObject(saved);
});

for (const [kind, spoil] of Object.entries({
  blocked: () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } }),
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }),
})) {
  test(`with ${kind} storage the page works, and says so`, async ({ app }) => {
    await app.addInitScript(spoil);
    await app.reload();
    await app.fill("#input", MINE);
    await expect(app.locator("#output")).toContainText("mine 1 9");
    await expect(app.locator("#notices")).toContainText("not being saved");
    await app.selectOption("#examples", { index: 2 });
    await back(app).click();
    await expect(app.locator("#input")).toHaveValue(MINE);
  });
}

test("Back and Forward move between the screens, and undo no typing", async ({ app }) => {
  await app.click("#share");
  await button(app, "Programs").click();
  await button(app, "Check").click();
  await app.fill("#input", MINE);
  for (const [move, shown] of [["goBack", "#code"], ["reload", "#code"], ["goBack", "#output"], ["goForward", "#code"], ["goForward", "#verdict"]]) {
    await app[move]();
    await expect(app.locator(shown)).toBeVisible();
    await expect(app.locator("#input")).toHaveValue(MINE);
  }
});

test("a reload keeps an import's preview and what was said in it, and so does Back", async ({ app }) => {
  await app.locator(".input input[type=file]").setInputFiles(file("team.csv", "Task,Points,Owner\nReport,2,Ana\nLogin,1,Dan"));
  await unfold(app);
  await app.getByLabel("Whose work").selectOption("Ana");
  await expectRead(app).toBe("Report: 2p");
  await app.getByLabel("How many points").fill("30");
  await app.keyboard.press("Tab");
  await expect(app.locator("#balance")).toHaveText("2 points to do, and room for 30 points in this sprint");
  await app.reload();
  await expect(app.locator("#balance")).toHaveText("2 points to do, and room for 30 points in this sprint");
  await expect(app.getByLabel("Whose work")).toHaveValue("Ana");
  await app.goBack();
  await expect(app.locator("#calendar")).toBeVisible();
  await app.goForward();
  await button(app, "Import").click();
  await button(app, "Text").click();
  await expect(app.locator("#output")).toContainText("Report 1 9");
});
