import { readFileSync, writeFileSync } from "node:fs";

import { button, byCounts, download, drop, event, expect, expectRead, expectOutput, file, sample, sprintfit, test } from "./fixtures.js";

const CALENDAR = "BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:1\nSUMMARY:Sync\nDTSTART:20270104T090000\nDURATION:PT2H\nEND:VEVENT\nEND:VCALENDAR\n";
const SPRINT = "days 2\nfixed:\nsync 1 9:00 2h # mine\nto plan:\nbig 8h 2\nsmall 5h 1\n";
const input = (page) => page.locator("#input");
const submit = (page) => page.locator(".import .primary").click();
const settled = (page) => expect(page.locator("#status")).toContainText("Proven best");

/** Drags from one day and hour to another, on a calendar of 9 to 17. */
async function drag(page, from, to) {
  await page.locator(".calendar.editable").waitFor();
  for (const [index, [day, hour]] of [from, to].entries()) {
    const { x, y, width, height } = await page.locator("#calendar .days .track").nth(day - 1).boundingBox();
    await page.mouse.move(x + (width * (hour - 9)) / 8, y + height / 2, { steps: 4 });
    await (index ? page.mouse.up() : page.mouse.down());
  }
}

const paste = (page, selector, text) =>
  page.locator(selector).evaluate((target, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    target.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test("from a Jira export and a calendar to a moved meeting, a link and the plan's files", async ({ app, context, browser }) => {
  const loaded = [];
  context.on("request", (request) => loaded.push(request.url()));
  await button(app, "Plan your own sprint").click();
  expect(loaded.join()).not.toContain("backlog");
  await drop(app, ".drop-zone", { "jira.csv": sample("backlogs/jira.csv"), "mine.ics": CALENDAR });
  await app.getByLabel("Start date").fill("2027-01-04");
  await byCounts(app);
  await expectRead(app).toContain("Payment API: 8h, for Dev A, due day 4 (Thu 7 Jan)");
  await app.getByLabel("Whose work").selectOption({ label: "Everybody’s, on one calendar" });
  await app.getByLabel("Lunch break").uncheck();
  await expectRead(app).toContain("Payment API: 8h, due day 4 (Thu 7 Jan)");
  await submit(app);
  await settled(app);
  await expect(app.locator(".notice")).toContainText("Jira");

  await drag(app, [1, 10], [2, 14]);
  await expect(input(app)).toHaveValue(/^Sync 2 13:00 2$/m);
  const text = await input(app).inputValue();
  await expectOutput(app, sprintfit(["plan", "-"], text));

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(app, "Share").click();
  const other = await browser.newPage();
  await other.goto(await app.evaluate(() => navigator.clipboard.readText()));
  await expect(input(other)).toHaveValue(text.replace("Sync", "Busy"));
  await other.close();

  expect(String((await download(app, button(app, "Export .ics"))).bytes)).toContain("SUMMARY:PAY-2 Payment form");
  expect(String((await download(app, button(app, "Save CSV"))).bytes)).toBe(sprintfit(["plan", "-", "--format", "csv"], text));

  const agreed = await input(app).inputValue();
  await drop(app, "#input", { "jira.csv": sample("backlogs/jira.csv").replace("Load test", "Soak test") });
  await submit(app);
  const renamed = agreed.replaceAll("Load test", "Soak test").replace('Soak test" 2 12:00', "$& 1h");
  await expect(input(app)).toHaveValue(`${renamed}\ncancelled:\n"PAY-5 Load test" 2 12:00 1h\n`);
});

test("the columns and, where priorities count, the hours per point can be changed, and a workbook opens", async ({ app }) => {
  await paste(app, "body", "Task\tPoints\tCost\nWrite report\t2\t3");
  await expectRead(app).toBe("Write report: 2p");
  await byCounts(app);
  await expectRead(app).toBe("Write report: 4h");
  await app.getByLabel("A story point takes").fill("30m");
  await button(app, "All columns").click();
  await app.getByLabel("Cost").selectOption({ label: "Priority" });
  await expectRead(app).toBe("Write report: 1h");

  const workbook = readFileSync(new URL("../cases/backlogs/sheet.xlsx", import.meta.url));
  await app.locator(".input input[type=file]").setInputFiles(file("sheet.xlsx", workbook));
  await expectRead(app).toContain("Raport: 2h15");
  await submit(app);
  await expect(input(app)).toHaveValue(/^"Write report" 1h 3$[^]*^Raport 2h15 2$/m);
});

test("a list that is typed as the input is offered as one", async ({ app }) => {
  await input(app).fill("Write report 2h 3");
  await button(app, "Read it as a list of tasks").click();
  await submit(app);
  await expect(app.locator(".backlog .title")).toHaveText("Write report");
});

test("dragging adds, resizes and pins, says what changed, and each is one step", async ({ app }) => {
  await input(app).fill(SPRINT);
  await expect(event(app, "small")).toBeVisible();
  await drag(app, [1, 10.97], [1, 13]);
  const agreed = "\nagreed:\nsmall 1 11:00\nbig 2 9:00\n";
  await expect(input(app)).toHaveValue(SPRINT.replace("9:00 2h", "9:00 4h") + agreed);
  await expect(app.locator("#changes")).toHaveText("Now left out: small.");
  await drag(app, [1, 15], [1, 16.5]);
  await expect(input(app)).toHaveValue(/# mine\nMeeting 1 15:00 1h30\n/);
  await button(app, "Undo").click();
  await button(app, "Undo").click();
  await expect(input(app)).toHaveValue(SPRINT);

  await expect(event(app, "small")).toBeVisible();
  await drag(app, [1, 12], [1, 10]);
  await expect(app.locator(".toast")).toHaveText("It does not fit in the free time there.");
  await drag(app, [1, 12], [1, 13]);
  await expect(input(app)).toHaveValue(/small 5h 1 at 1 12:00\n/);
  await button(app, "Unpin").click();
  await expect(input(app)).toHaveValue(SPRINT + agreed);
});

test("the keyboard moves, resizes, pins and adds", async ({ app }) => {
  await input(app).fill(SPRINT);
  await event(app, "sync").focus();
  for (const [key, line] of [["ArrowRight", "sync 1 9:15 2h"], ["Shift+ArrowLeft", "sync 1 9:15 1h45"], ["ArrowDown", "sync 2 9:15 1h45"]]) {
    await app.locator(".calendar.editable .event:focus").press(key);
    await expect(input(app)).toHaveValue(new RegExp(`${line} # mine`));
  }
  await expect(event(app, "sync")).toBeFocused();
  await event(app, "big").press("p");
  await expect(input(app)).toHaveValue(/big 8h 2 at 1 9:00/);
  await app.locator(".calendar.editable .pinned").press("n");
  await expect(input(app)).toHaveValue(/Meeting 1 9:00 1h\n/);
});

test("the line under the caret is explained", async ({ app }) => {
  await expect(app.locator("#meaning")).toHaveText("Line 1: The sprint has 3 days.");
  await input(app).press("Control+Home");
  await input(app).press("ArrowDown");
  await input(app).press("ArrowDown");
  await expect(app.locator("#meaning")).toHaveText("Line 3: E1 is fixed: day 1 at 10:00, for 2 hours.");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });

  test("the plan is on the first screenful, and taps edit it with no sideways scroll", async ({ app }) => {
    await expect(event(app, "E8")).toBeInViewport();
    await expect(app.getByText("Tap an event")).toBeVisible();
    await input(app).fill(SPRINT.replace("9:00 2h", "9:00 15m"));
    await event(app, "sync").tap();
    await button(app, "Longer").tap();
    await expect(input(app)).toHaveValue(/sync 1 9:00 30m/);
    expect(await app.locator("#calendar").evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
    const day = app.locator(".editable .days .track").first();
    await day.tap({ position: { x: 40, y: (await day.boundingBox()).height - 18 } });
    await button(app, "Add a meeting here").tap();
    await expect(input(app)).toHaveValue(/Meeting 1 14:30 1h\n/);
    await button(app, "Deselect").tap();
    await expect(app.getByText("Tap an event")).toBeVisible();
  });

  test("an import ends at its plan", async ({ app }) => {
    await drop(app, "#input", { "jira.csv": sample("backlogs/jira.csv") });
    await app.locator(".as-read").scrollIntoViewIfNeeded();
    await submit(app);
    await expect(app.getByText("4 of 4 issues planned")).toBeInViewport();
  });
});

test("an export starts on its open sprint, and the lengths that it lacks are set for all, by type and one by one", async ({ app }) => {
  const rows = ["a,AB-1,Bug,In Progress,S 2", "b,AB-2,Bug,To Do,S 2", "c,AB-3,Story,To Do,S 2", "d,AB-4,Story,To Do,S 3", "e,AB-5,Story,Done,S 1"];
  await drop(app, "#input", { "jira.csv": ["Summary,Issue key,Issue Type,Status,Sprint", ...rows].join("\n") });
  await byCounts(app);
  await expect(app.getByLabel("Which sprint")).toHaveValue("S 2");
  await expect(app.locator(".lengths .question")).toContainText("No open row has an estimate");
  const set = async (label, length) => (await app.getByLabel(label, { exact: true }).fill(length), app.keyboard.press("Tab"));
  await set("Each of them takes", "soon");
  await expect(app.locator(".refusal").first()).toContainText("“soon” is no length");
  await set("Each of them takes", "3h");
  await app.getByText("Set lengths by type").click();
  await set("Bug", "30m");
  await app.getByText("Set lengths one by one").click();
  await set("AB-2 b", "2h");
  await expectRead(app).toBe("a: 30m\nb: 2h\nc: 3h");
  await app.getByLabel("Which sprint").selectOption({ label: "All open work" });
  await submit(app);
  await expect(input(app)).toHaveValue(/"AB-1 a" 30m 1\n"AB-2 b" 2h 1\n"AB-3 c" 3h 1\n"AB-4 d" 3h 1\n$/);
});

test("an unknown header opens the preview at the column in question", async ({ app }) => {
  await drop(app, "#input", { "fi.csv": "Tunnit,Tehtävä\n2,Maalaa aita\n1,Osta maali" });
  await expect(app.locator("th").getByLabel("Tehtävä")).toBeFocused();
  await app.getByLabel("Tehtävä").selectOption({ label: "Title" });
  await expectRead(app).toContain("Maalaa aita: 1p, guessed");
  await expect(app.locator(".asked")).toHaveCount(0);
});

test("JSON is a backlog if it is a tracker's", async ({ app }) => {
  await drop(app, "#input", { "issues.json": sample("real-backlogs/json-1.json") });
  await expectRead(app).toBe("Tide table: 1p, guessed");
});

test("a link carries the choices of its import to a browser that has never seen the file", async ({ app, browser }, info) => {
  const sheet = (hours) => `Tunnit,Tehtävä,Tila\n${hours},Maalaa aita,Auki\n1,Osta maali,Valmis!`;
  writeFileSync(info.outputPath("fi.csv"), sheet(2));
  const flags = ["--column", "title=Tehtävä", "--column", "estimate=Tunnit", "--column", "status=Tila", "--finished", "Valmis!"];
  await app.fill("#input", sprintfit(["import", info.outputPath("fi.csv"), "--in-order", "--start", "2099-01-05", "--days", "5", ...flags]));
  await app.click("#share");
  await expect(app).toHaveURL(/#v1=/);

  const other = await browser.newPage();
  await other.goto(app.url());
  await expect(other.locator(".backlog")).toContainText("Maalaa aita");
  await drop(other, "main", { "fi.csv": sheet(3) });
  await expectRead(other).toBe("Maalaa aita: 3h");
  await button(other, "Import").click();
  await expect(other.locator("#input")).toHaveValue(/"Maalaa aita" 3h 1\n[^]*column title=Tehtävä\ncolumn estimate=Tunnit\ncolumn status=Tila\nfinished Valmis!/);
  await other.close();
});
