import { button, byCounts, download, drop, event, expect, expectRead, sample, test } from "./fixtures.js";

test.use({ timezoneId: "Europe/Bucharest" });

const files = (...names) => Object.fromEntries(names.map((name) => [name, sample(`fortnight/${name}`)]));
const input = (page) => page.locator("#input");
const settled = (page) => page.locator(".results.current").waitFor();

async function comeBack(page, date) {
  await page.clock.setFixedTime(new Date(`${date}T09:00:00+02:00`));
  await page.reload();
  await settled(page);
}

async function submit(page) {
  await page.locator(".import .primary").click();
  await settled(page);
}

/** Each event of a new calendar file, by its UID. */
async function exported(page) {
  await settled(page);
  const blocks = String((await download(page, button(page, "Export .ics"))).bytes).split("BEGIN:VEVENT").slice(1);
  const field = (block, name) => block.match(new RegExp(`^${name}:(.*)`, "m"))?.[1];
  return new Map(blocks.map((it) => [field(it, "UID"), { title: field(it, "SUMMARY"), start: field(it, "DTSTART"), isCancelled: it.includes("STATUS:CANCELLED") }]));
}

for (const people of [1, 5]) {
  test(`a fortnight of ${people}: import, export, day 3 and the next sprint`, async ({ app }) => {
    await comeBack(app, "2027-01-04");
    await button(app, "Plan your own sprint").click();
    await drop(app, ".drop-zone", files("backlog-day-1.csv", "irina-day-1.ics"));
    await expect(app.getByLabel("Whose is irina-day-1.ics?")).toHaveValue("Irina Vlad");
    await expect(app.getByLabel("Lunch break")).toBeChecked();
    await byCounts(app);
    if (people === 1) await app.getByLabel("Whose work").selectOption({ label: "Irina Vlad" });
    await submit(app);
    await expect(input(app)).toHaveValue(/^break 12:00-13:00$/m);
    await expect(app.locator(".lane")).toHaveCount(people === 1 ? 0 : 5);

    const first = await exported(app);
    await expect(app.locator("body")).toContainText("The plan is now agreed");
    await expect(app.locator("#changes")).toHaveText("As agreed: nothing has moved.");

    await comeBack(app, "2027-01-06");
    await expect(app.locator("#calendar .today").first()).toContainText(people === 1 ? "Wed 6 Jan" : "Wed 6");
    await app.locator(".under-way").getByLabel("LIB-1 is done").click();
    await app.getByLabel("What is left of LIB-2").fill("11h");
    await app.keyboard.press("Enter");
    await expect(input(app)).toHaveValue(/^now 2027-01-06 9:00$[^]*schema" 3h .*done$[^]*author" .* left 11h /m);
    await settled(app);
    await expect(app.locator(".missed")).toHaveCount(0);
    await expect(app.locator("#output")).not.toContainText(/" [12] \d/);
    await expect(app.locator("#calendar .done")).toContainText("1 Catalogue schema");
    await expect(app.locator("main")).toContainText("Work that remains");

    await drop(app, "#input", files("backlog-day-3.csv", "irina-day-3.ics"));
    await expectRead(app).toMatch(/author.* 10h left/);
    await submit(app);
    const text = await input(app).inputValue();
    expect(text.match(/^("Vendor call"|Audit) \d+ \S+/gm)).toEqual(['"Vendor call" 5 15:00']);
    expect(text.split("agreed:")[0].match(/^"LIB-4.*/m)?.[0] ?? "gone").toContain(people === 1 ? "gone" : 'for "Sanda Marin"');
    await button(app, "Accept").click();
    await expect(app.locator("#changes")).toHaveText("As agreed: nothing has moved.");

    const second = await exported(app);
    const [loans, past] = [[...first].filter(([, it]) => it.title.includes("LIB-4") && it.start > "20270106"), [...first].filter(([, it]) => it.start < "20270106")];
    expect(loans.length && past.length).toBeGreaterThan(0);
    expect([...second.keys()]).toEqual(expect.arrayContaining([...first.keys()]));
    for (const [uid] of loans) expect(second.get(uid).isCancelled).toBe(true);
    for (const [uid, block] of past) expect(second.get(uid)).toEqual(block);

    const last = await input(app).inputValue();
    await button(app, "Next sprint").click();
    await expect(input(app)).toHaveValue(/^start 2027-01-18$[^]*^Stand-up mon-fri 9:00 15m[^]*^"LIB-2 /m);
    await expect(input(app)).not.toHaveValue(/Vendor|LIB-1 |agreed:|^now/m);
    await settled(app);
    await expect(app.locator(".lane")).toHaveCount(people === 1 ? 0 : 5);
    expect([...(await exported(app)).keys()].filter((uid) => first.has(uid))).toEqual([]);

    await comeBack(app, "2027-01-18");
    await app.locator(".shelf").getByRole("button", { name: /^Sprint #.*Mon 4 Jan – Fri 15 Jan/ }).click();
    await expect(input(app)).toHaveValue(last.replace("now 2027-01-06 9:00", "now 2027-01-18 0:00"));
    await expect(app.locator(".shelf")).toContainText("Mon 18 Jan – Fri 29 Jan");
  });
}

const AGREED = "start 2027-01-04\ndays 3\nto plan:\na 2h 3\nb 2h 2\nc 2h 1\nagreed:\nc 1 9:00\nb 1 11:00\na 2 9:00\n";

test("a change says what moved, and one click accepts that or plans afresh", async ({ app }) => {
  await comeBack(app, "2027-01-01");
  await input(app).fill(AGREED.replace("to plan:", "fixed:\nnew 1 11:00 1h\nto plan:"));
  await expect(app.locator("#changes")).toHaveText("Moved: b.");
  await button(app, "Plan afresh").click();
  await expect(input(app)).toHaveValue(/^agreed:\n(. 1 .*\n?){3}$/m);
  await button(app, "Undo").click();
  await button(app, "Accept").click();
  await expect(input(app)).toHaveValue(/^agreed:\nc 1 9:00\nb 1 12:00\na 2 9:00$/m);
  await settled(app);
  await event(app, "c").press("d");
  await expect(input(app)).toHaveValue(/^c 2h 1 done$/m);
  await expect(app.locator("#calendar .done b")).toHaveText("c");
});

test("a plan that lies in the past says so", async ({ app }) => {
  await comeBack(app, "2027-01-05");
  await input(app).fill(AGREED.split("agreed:")[0]);
  await expect(app.locator("#past-plan")).toContainText("Part of this plan lies in the past.");
  await button(app, "Start it now").click();
  await expect(app.locator("#output")).toContainText("a 2 9");
});

test("on a phone, today's work comes first and can be read", async ({ app }) => {
  const title = "A task with a title that is much wider than a phone";
  await app.setViewportSize({ width: 360, height: 740 });
  await comeBack(app, "2027-01-04");
  await input(app).fill(`start 2027-01-04\ndays 3\nto plan:\n"${title}" 30m 1`);
  const shown = app.locator(".todays b");
  await expect(shown).toHaveText(title);
  await app.evaluate(() => scrollTo(0, 0));
  await expect(shown).toBeInViewport({ ratio: 1 });
  expect((await shown.boundingBox()).y).toBeLessThan((await app.locator("#calendar").boundingBox()).y);
});

test("the page goes from a team to one person's sprint that is under way", async ({ app }) => {
  await comeBack(app, "2027-01-05");
  await input(app).fill("days 1\npeople:\nIna\nto plan:\na 1h 1");
  await expect(app.locator(".lane")).toHaveCount(1);
  await input(app).fill(AGREED);
  await input(app).blur();
  await expect(app.locator(".under-way li b")).toHaveText(["b", "c"]);
});
