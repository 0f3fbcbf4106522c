// No key or tap is lost, and no message is false.
import { STATEMENT, button, event, expect, expectOutput, sample, test } from "./fixtures.js";

const RULED = "days 3\nfixed:\nsync 1 9:00 30m\nlunch 1 12:00 1h\nto plan:\napi 1h 2 from 2\nform 1h 1 after api\n";
const input = (page) => page.locator("#input");
const settled = (page) => page.locator(".results.current").waitFor();

async function open(page, text) {
  await page.fill("#input", text);
  await expect(event(page, "sync")).toBeVisible();
  await settled(page);
}

const throttle = async (page, rate) => (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });

for (const rate of [1, 6]) {
  test(`eight presses move an event eight steps, at any speed, with the processor ${rate} times slower`, async ({ app }) => {
    await throttle(app, rate);
    for (const delay of [0, 30, 80, 200]) {
      for (const [id, line] of [["sync", /^sync 1 11:00 30m$/m], ["form", /^form 1h 1 after api at 2 12:00$/m]]) {
        await open(app, RULED);
        await event(app, id).click();
        for (let press = 0; press < 8; press++) await app.keyboard.press("ArrowRight", { delay });
        await expect(input(app), `${delay} ms`).toHaveValue(line);
      }
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("the toolbar stays under the finger while a search never ends", async ({ app }) => {
    await throttle(app, 4);
    await open(app, RULED);
    await event(app, "sync").tap();
    await app.evaluate(() => { Worker.prototype.postMessage = () => {}; });
    const { x, y } = await button(app, "Later").boundingBox();
    for (let tap = 0; tap < 8; tap++) await app.touchscreen.tap(x + 9, y + 9);
    await expect(input(app)).toHaveValue(/^sync 1 11:00 30m\nlunch 1 12:00 1h$/m);
    await expect(app.locator("#status")).toContainText("Searching");
  });
});

test("in a team, each press hands an event on by one person", async ({ app }) => {
  await app.fill("#input", "days 2\npeople:\nAna\nDan\nEva\nIon\nto plan:\napi 2h 1 for Ana\n");
  await app.locator(".results.current button.block").click();
  for (let press = 0; press < 3; press++) await app.keyboard.press("ArrowDown");
  await expect(input(app)).toHaveValue(/^api 2h 1 for Ion$/m);
});

test("a letter after a paste is undone alone, and a double click removes one event", async ({ app }) => {
  const full = "1\n0\n4\na 8 9\nb 1 1\nc 1 1\nd 1 1\n";
  await app.evaluate((text) => navigator.clipboard.writeText(text), full);
  await app.focus("#input");
  for (const key of ["ControlOrMeta+A", "ControlOrMeta+V", "#", "ControlOrMeta+Z"]) await app.keyboard.press(key);
  await expect(input(app)).toHaveValue(full);
  await button(app, "Remove").first().dblclick();
  await expect(input(app)).toHaveValue("1\n0\n3\na 8 9\nc 1 1\nd 1 1\n");
});

test("a drop before a prerequisite is refused, and a pin that the dates leave behind is named", async ({ app }) => {
  await open(app, `start 2099-01-05\n${RULED}`);
  await event(app, "form").dragTo(app.locator(".days .track").first(), { targetPosition: { x: 600, y: 30 } });
  await expect(app.locator(".toast")).toHaveText("It has to wait for api. Move that first.");
  await expect(input(app)).toHaveValue(`start 2099-01-05\n${RULED}`);

  await event(app, "api").press("p");
  await button(app, "Dates and hours").click();
  await app.getByLabel("Start date").fill("2099-01-12");
  await button(app, "Apply").click();
  await expect(app.locator(".left-out")).toContainText("api is pinned to Tue 6 Jan, 9:00, which is on no day of this sprint");
});

test("what an edit did is told truly, and an output that is out of date is not copied", async ({ app }) => {
  await button(app, "Add event").click();
  await app.getByLabel("Name").fill("new");
  await app.getByLabel("Length").fill("1 hour");
  await button(app, "Add").click();
  await expect(app.locator("#changes")).toHaveText("Now in the plan: new.");
  await event(app, "E10").press("Delete");
  await expect(app.locator("#changes")).toHaveText("No longer in the plan: E10.");

  await app.fill("#input", "3\nbroken");
  await button(app, "Copy").click();
  await expect(app.locator(".toast")).toContainText("The input has errors");
});

test("N adds a meeting on the day that has the focus, in a free hour", async ({ app }) => {
  await app.fill("#input", "days 3\nfixed:\nstandup daily 9:30 15m\nlunch 3 12:00 1h\nto plan:\na 1h 1");
  await event(app, "lunch").focus();
  await app.keyboard.press("n");
  await expect(app.locator("#input")).toHaveValue(/Meeting 3 9:45 1h/);
});

test("a bare buffer is a question, an unknown zone an error, and a length may have words and spaces", async ({ app }) => {
  await app.fill("#input", "buffer 10\nzone Mars/Base\ndays 2\nto plan:\na 1h 1");
  await expect(app.locator(".remarks .error")).toContainText("Mars/Base");
  await expect(app.locator(".remarks .note")).toContainText("Did you mean minutes?");

  await app.fill("#input", "days 2\nto plan:\na 1h 1");
  await button(app, "Dates and hours").click();
  for (const [field, typed, refusal] of [["Buffer", "10", "10 minutes or 10 hours?"], ["Time zone", "Mars/Base", "Mars/Base"]]) {
    await app.getByLabel(field).fill(typed);
    await button(app, "Apply").click();
    await expect(app.locator(".refusal")).toContainText(refusal);
    await app.getByLabel(field).fill("");
  }

  await app.fill("#input", "days 2\nto plan in order:\na 1h 1");
  await button(app, "Sprint").click();
  for (const [typed, length] of [["2 hours", "2h"], ["2h 30m", "2h30"]]) {
    await app.locator("input.hours").fill(typed);
    await app.keyboard.press("Enter");
    await expect(input(app)).toHaveValue(`days 2\nto plan in order:\na ${length} 1`);
  }
});

test("a whole statement that is pasted offers its example", async ({ app }) => {
  await app.fill("#input", "1\n0\n0");
  await app.evaluate((text) => navigator.clipboard.writeText(text), `${"Plan the sprint, as follows.\n".repeat(20)}input.txt\n${STATEMENT}You have 3 hours.`);
  await app.focus("#input");
  for (const key of ["ControlOrMeta+A", "ControlOrMeta+V"]) await app.keyboard.press(key);
  await button(app, "Plan its example").click();
  await expectOutput(app, sample("plan/statement.out"));
});

test("a sprint that another tab shows is listed as soon as this one changes it, and drafts can be told apart", async ({ app, site }) => {
  const sprint = (id) => `name "Sprint 1"\ndays 2\nto plan:\n${id} 1h 1`;
  await app.fill("#input", sprint("first"));
  await expect(event(app, "first")).toBeVisible();
  const second = await app.context().newPage();
  await second.goto(site.url);
  await expect(event(second, "first")).toBeVisible();
  await second.fill("#input", sprint("second"));
  await expect(second.locator(".shelf li > :first-child")).toHaveText(["Sprint 1"]);
  await app.close();
  await second.selectOption("#examples", { index: 2 });
  await second.reload();
  await expect(second.locator(".shelf li > :first-child")).toHaveText(["Sprint 1 · second 1h 1", "Sprint 1 · first 1h 1"]);
});
