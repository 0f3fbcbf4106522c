import { STATEMENT, button, download, drop, event, expect, expectOutput, sample, sprintfit, test } from "./fixtures.js";

test.use({ timezoneId: "Europe/Bucharest" });

const CALENDAR = `BEGIN:VCALENDAR
BEGIN:VEVENT
SUMMARY:Daily sync
DTSTART:20270104T073000Z
DURATION:PT15M
RRULE:FREQ=DAILY
END:VEVENT
BEGIN:VEVENT
SUMMARY:Offsite
DTSTART;VALUE=DATE:20270105
END:VEVENT
END:VCALENDAR`;

test("dates, hours and breaks are drawn, and a stand-up is readable", async ({ app }) => {
  await app.fill("#input", "start 2027-01-08\nhours 8:30-16:00\nbreak 12-13\n2\n1\nstandup 2 9:30 15m\n1\nwork 45m 1");
  await expect(app.locator(".days .label")).toHaveText(["Day 1Fri 8 Jan", "Day 2Mon 11 Jan"]);
  await expect(app.locator("#calendar .hour").first()).toHaveText("9");
  await expect(app.locator("#calendar .closed")).toHaveCount(2);
  const isWhole = (label) => label.scrollHeight <= label.clientHeight && label.scrollWidth <= label.clientWidth + 1;
  expect(await event(app, "standup").locator("b").evaluate(isWhole)).toBe(true);
});

test("the worker finds the plan that the command line finds", async ({ app }) => {
  for (const name of ["fractional-fit-only", "random-02", "random-09"]) {
    await app.fill("#input", sample(`minutes/${name}.in`));
    await expectOutput(app, sprintfit(["plan", "-"], sample(`minutes/${name}.in`)));
  }
});

test("a search that runs out says so", async ({ app }) => {
  test.slow();
  await app.fill("#input", sample("unproven.in"));
  await expect(app.locator("#status")).toContainText("Best found, not proven", { timeout: 60_000 });
  await expect(app.locator("main")).toContainText("At most one more ★1 could fit");
  await expect(app.locator(".left-out")).toContainText("has not proven");
});

test("with a search that never ends, the page shows that it is working, and drops the search when the input changes", async ({ app }) => {
  await app.context().route("**/worker.js", (route) => route.fulfill({ contentType: "text/javascript", body: "onmessage = () => { for (;;); };" }));
  const [worker] = await Promise.all([app.waitForEvent("worker"), app.fill("#input", sample("minutes/random-01.in"))]);
  await expect(app.locator("#status")).toContainText("Searching");
  await Promise.all([worker.waitForEvent("close"), app.fill("#input", STATEMENT)]);
  await expect(app.locator("#status")).toContainText("Proven best");
});

test("the controls edit the text, keep its comments, and can be undone", async ({ app }) => {
  const [input, original] = [app.locator("#input"), "# mine\n1\n0\n1\nA 2 5 # urgent\n"];
  await input.fill(original);
  await button(app, "Add event").click();
  await app.getByLabel("Name").fill("Design review");
  await app.getByLabel("Length").fill("47m");
  await button(app, "Add").click();
  await expect(app.locator(".refusal")).toContainText("The next one is 50m");
  await app.getByLabel("Length").fill("3h");
  await button(app, "Add").click();
  await expect(input).toHaveValue('# mine\n1\n0\n2\nA 2 5 # urgent\n"Design review" 3h 1\n');

  await event(app, "Design review").click();
  await button(app, "Pin here").click();
  await expect(input).toHaveValue('# mine\n1\n0\n2\nA 2 5 # urgent\n"Design review" 3h 1 at 1 11:00\n');
  await app.locator(".editable .pinned").press("Delete");
  await expect(input).toHaveValue(original);

  await button(app, "Dates and hours").click();
  await app.getByLabel("Start date").fill("2027-01-04");
  await app.getByLabel("Breaks").fill("12-13");
  await app.getByLabel("Fri").uncheck();
  await button(app, "Apply").click();
  await expect(input).toHaveValue("# mine\nstart 2027-01-04\nweekdays mon-thu\nbreak 12:00-13:00\n1\n0\n1\nA 2 5 # urgent\n");

  for (let step = 0; step < 3; step++) await button(app, "Undo").click();
  await expect(input).toHaveValue(/3h 1/);
  await button(app, "Undo").click();
  await expect(input).toHaveValue(original);
});

test.describe("before the page is idle", () => {
  test.use({ isEverIdle: false, serviceWorkers: "allow" });

  test("a dropped calendar is merged once, with a report, and its code loads only then", async ({ app, site }) => {
    const loaded = () => site.requests.some(({ file }) => file.endsWith("calendar_bg.wasm"));
    const rows = '"Daily sync" 1 9:30 15m\nOffsite 2 9:00 8\n"Daily sync" 2 9:30 15m';
    const expected = `start 2027-01-04\nzone Europe/Bucharest\ndays 2\n\nfixed:\n\nfixed from "work.ics":\n${rows}\n\nto plan:\nA 2 5\n\nlater from "work.ics":\n"Daily sync" mon-fri 9:30 15m`;
    await app.fill("#input", "1\n0\n1\nA 2 5");
    await drop(app, "#input", { "work.ics": CALENDAR });
    await app.getByLabel("Start date").fill("2027-01-04");
    await app.getByLabel("Days", { exact: true }).fill("2");
    expect(loaded()).toBe(false);
    await button(app, "Import").click();
    await expect(app.locator("#input")).toHaveValue(new RegExp(`^name "Sprint #\\w{5}"\n${expected}$`));
    const merged = await app.inputValue("#input");
    await expect(app.locator("#notices")).toContainText(/Took 3 events.*“Offsite” is busy all day/);
    expect(loaded()).toBe(true);

    await drop(app, "#input", { "work.ics": CALENDAR });
    await button(app, "Import").click();
    await expect(app.locator("#notices")).toContainText("work.ics replaced its earlier events.");
    await expect(app.locator("#input")).toHaveValue(merged);
  });
});

test("an export asks for a start date, and then gives the calendar file", async ({ app }) => {
  await button(app, "Export .ics").click();
  await app.getByLabel("Start date", { exact: true }).fill("2027-01-04");
  const { name, bytes } = await download(app, app.locator(".panel .primary"));
  expect(name).toBe("plan.ics");
  expect(bytes.toString()).toContain("DTSTART:20270105T080000Z\r\nDTEND:20270105T120000Z\r\nSUMMARY:E8\r\n");
});
