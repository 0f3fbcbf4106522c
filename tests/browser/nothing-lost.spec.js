import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

import { STATEMENT, button, choosePrograms, download, drop, event, expect, expectVerdict, programRow, test } from "./fixtures.js";

const SPRINT = "days 2\nfixed:\nsync 1 9:00 1h\nlunch 1 9:15 1h\nto plan:\nbig 8h 2 due 2\n";
const input = (page) => page.locator("#input");
const settled = (page) => page.locator(".results.current").waitFor();
const link = (text) => `#v1=${deflateSync(`plan lenient ${text.length}\n${text}`).toString("base64url")}`;
const grading = (...names) => Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`../cases/grading/${name}`, import.meta.url))]));

test("a tab keeps its sprint when another replaces it, and does not make it the newest", async ({ app, site }) => {
  await input(app).fill(SPRINT);
  await settled(app);
  const other = await app.context().newPage();
  await other.goto(site.url);
  await input(other).fill(STATEMENT);
  await settled(other);
  await app.reload();
  await expect(input(app)).toHaveValue(SPRINT);
  const third = await app.context().newPage();
  await third.goto(site.url);
  await expect(input(third)).toHaveValue(STATEMENT);
});

test("typing and controls share one history, with Ctrl+Z", async ({ app }) => {
  await input(app).fill(SPRINT);
  await expect(event(app, "sync")).toBeVisible();
  await settled(app);
  await event(app, "sync").press("ArrowDown");
  await expect(input(app)).toHaveValue(/sync 2/);
  await input(app).press("Control+Home");
  await input(app).pressSequentially("# one\n# two");
  await input(app).press("Control+z");
  await expect(input(app)).toHaveValue(/^# one[^]*sync 2/);
  await input(app).press("Control+Shift+z");
  await expect(input(app)).toHaveValue(/^# one\n# two/);
});

test("a meeting that lands on another's start stays the one that the keys move, and no key is dropped", async ({ app }) => {
  await input(app).fill(SPRINT);
  await settled(app);
  await event(app, "lunch").press("ArrowLeft");
  await expect(input(app)).toHaveValue(/lunch 1 9:00/);
  await settled(app);
  await event(app, "lunch").press("ArrowRight");
  await settled(app);
  await event(app, "sync").press("ArrowRight");
  await expect(input(app)).toHaveValue(/sync 1 9:15 1h\nlunch 1 9:15/);
  await settled(app);
  await expect(event(app, "sync")).toBeFocused();
  for (let press = 0; press < 4; press++) await app.keyboard.press("ArrowRight");
  await expect(input(app)).toHaveValue(/sync 1 10:15 1h\nlunch 1 9:15/);
});

test("a meeting is renamed from the calendar, and deleting a daily one says so", async ({ app }) => {
  await input(app).fill("days 2\nfixed:\nsync daily 9:00 1h\nto plan:\na 1h 1 after sync\n");
  await event(app, "sync").first().click();
  app.once("dialog", (dialog) => dialog.accept("Stand up"));
  await button(app, "Rename…").click();
  await expect(input(app)).toHaveValue(/^"Stand up" daily[^]*after "Stand up"/m);
  await event(app, "Stand up").first().waitFor();
  await settled(app);
  await event(app, "Stand up").first().press("Delete");
  await expect(app.locator(".toast")).toContainText("removed from all 2 days");
});

test("forms refuse what they would misread, and start afresh after adding", async ({ app }) => {
  await button(app, "Add event").click();
  await app.getByLabel("Name").fill("talk");
  await app.getByLabel("Length").fill("1 30");
  await button(app, "Add").click();
  await expect(app.locator(".refusal")).toContainText("1 30");
  await app.getByLabel("Length").fill("1h");
  await app.getByLabel("Fixed", { exact: true }).check();
  await button(app, "Add").dblclick();
  await expect(app.getByLabel("Name")).toHaveValue("");
  expect((await input(app).inputValue()).match(/talk/g)).toHaveLength(1);
  await button(app, "Dates and hours").click();
  await app.getByLabel("Plan nothing before").fill("tomorrow");
  await button(app, "Apply").click();
  await expect(app.locator(".refusal")).toContainText("tomorrow");
});

test("an export that is pressed on a faulty text does not fire later", async ({ app }) => {
  await input(app).fill(`start 2027-01-04\n${STATEMENT}oops`);
  await button(app, "Export .ics").click();
  await expect(app.locator(".notice")).toContainText("The input has errors");
  await expect(app.locator(".panel")).toHaveCount(0);
});

test("Back from a link returns to the user's sprint, and the link closes the table of files", async ({ app, site }) => {
  await input(app).fill(SPRINT);
  await app.goto(site.url + link(STATEMENT));
  await expect(input(app)).toHaveValue(STATEMENT);
  await app.goBack();
  await expect(input(app)).toHaveValue(SPRINT);
  await button(app, "Check").click();
  for (const close of [() => button(app, "Close").click(), async () => (await app.goto(site.url + link(STATEMENT)), button(app, "Check").click())]) {
    await drop(app, "#answer", { "a.out": "1 9\n0", "b.out": "1 9\n0" });
    await expect(app.locator(".files")).toBeVisible();
    await close();
    await expect(app.locator(".files")).toHaveCount(0);
  }
});

test("on a phone, Undo and the way back to a draft are on the first screenful", async ({ app }) => {
  await app.setViewportSize({ width: 390, height: 844 });
  await input(app).fill(SPRINT);
  await app.evaluate(() => scrollTo(0, 0));
  await expect(button(app, "Undo")).toBeInViewport();
  await app.selectOption("#examples", { index: 2 });
  await app.evaluate(() => scrollTo(0, 0));
  await expect(app.getByRole("button", { name: /^Back to my draft/ })).toBeInViewport();
});

test.describe("a grader", () => {
  test.describe.configure({ timeout: 400_000 });

  test("keeps the table and the seed across a reload, and a trial is nobody's grade", async ({ app }) => {
    await button(app, "Programs").click();
    await app.getByText("The tests, and other languages").click();
    await app.getByLabel("Seed").fill("7");
    await app.keyboard.press("Tab");
    await choosePrograms(app, { "Ștefan.py": "print(1)", "Tudor.py": "def (", "Sorin.pdf": "%PDF-1.7", "Zoe.py": "print(2)" });
    await button(app, "Stop").click();
    await button(app, "Resume").click();
    await expectVerdict(app, "Zoe.py", "unreadable");
    await expectVerdict(app, "Ștefan.py", "unreadable");
    const sheet = async () => String((await download(app, button(app, "Download CSV"))).bytes);
    const before = await sheet();
    expect(before).toMatch(/^Sorin.pdf,.*This is no source/m);

    await button(app, "Ștefan.py").click();
    await button(app, "Edit this code").click();
    await app.fill("#code", "def (");
    await button(app, "Run the tests").click();
    await expectVerdict(app, "Ștefan.py (trial)", "not-compiled");
    await app.reload();
    expect(await sheet()).toBe(before);
    await expect(app.getByLabel("Seed")).toHaveValue("7");
    await programRow(app, "Zoe.py").locator(".failed").first().click();
    await expect(app.locator("#run-answer")).toHaveValue("2\n");
    expect(String((await download(app, button(app, "Save all reports"))).bytes)).toMatch(/^Ștefan.py: [^]*^Tudor.py: [^]*^Zoe.py: /m);
    await button(app, "Candidate").click();
    await expect(app.locator("#grades tbody td:first-child")).toHaveText(["Sorin.pdf", "Ștefan.py", "Ștefan.py (trial)", "Tudor.py", "Zoe.py"]);
  });

  test("is fair to packages, prompts, helper scripts, stream failures and C that is C++", async ({ app }) => {
    const names = ["optimal-layered.zip", "optimal-src-imports.zip", "optimal-outputs-and-script.zip", "optimal-prompt.py", "optimal-stream-failure.cpp"];
    await choosePrograms(app, grading(...names));
    for (const name of names) await expectVerdict(app, name, /./);
    for (const name of names) await expect.soft(programRow(app, name)).toHaveAttribute("data-verdict", "optimal", { timeout: 1 });
    await button(app, "optimal-prompt.py").click();
    await expect(app.locator(".finding")).toContainText("passed over: “Zile:”");
    await button(app, "optimal-src-imports.zip").click();
    await expect(app.locator(".finding")).not.toContainText(".pyc");
    await app.fill("#code", String(grading("paste-me.cpp")["paste-me.cpp"]));
    await button(app, "Run the tests").click();
    await expectVerdict(app, "solution.c (trial)", /optimal|accepted/);
    await expect(app.locator(".finding")).toContainText("compiled as C++");
  });
});
