import { COLOUR_RULES, WCAG_2_2_AA, violations } from "./accessibility.js";
import { STATEMENT, button, choosePrograms, drop, event, expect, sample, test, unfold } from "./fixtures.js";
import { misprints } from "./layout.js";

/** Each step starts where the one before it ended. */
const TOUR = {
  "the example": () => {},
  "long ids, a note and a warning": async (page) => {
    await page.fill("#input", `Title\n2\n1\n${"F".repeat(80)} 1 8 2\n2\n${"A".repeat(80)} 2 1\n${"B".repeat(80)} 9 1`);
    await button(page, "Add event").click();
    await page.click("details.rules summary");
  },
  "a real sprint, a draft on the shelf and a form": async (page) => {
    await page.selectOption("#examples", { index: 6 });
    await event(page, "Payment API").click();
    await button(page, "Dates and hours").click();
  },
  "a team, and an event's hand-overs": async (page) => {
    await page.clock.setFixedTime(new Date("2027-01-04T07:00:00Z"));
    await page.selectOption("#examples", { label: "A team of four" });
    await page.locator(".results.current button.block", { hasText: "Refund tests" }).first().click();
    await button(page, "Add person").click();
  },
  "the third day": async (page) => {
    await page.clock.setFixedTime(new Date("2027-01-06T07:00:00Z"));
    await page.fill("#input", "start 2027-01-04\ndays 5\nto plan:\na 4h 1 done\nb 4h 2\nc 4h 1\nagreed:\na 1 9:00\nb 2 9:00\nc 3 9:00");
    await page.locator("#input").blur();
    await expect(page.locator(".under-way")).toBeVisible();
  },
  "a sprint in order, with a story unfolded": async (page) => {
    await page.clock.setFixedTime(new Date("2026-12-28T07:00:00Z"));
    await page.selectOption("#examples", { index: 8 });
    await page.locator(".board.current").waitFor();
    await page.locator(".title", { hasText: "BIKE-201" }).click();
  },
  "an issue to split, and a selection": async (page) => {
    await button(page, "Split…").click();
    await page.locator(".grip").first().click();
    await page.getByText("Trying changes").waitFor({ state: "hidden" });
  },
  "what pulling in would cost": async (page) => {
    await page.keyboard.press("Escape");
    await button(page, "Pull in").first().click();
    await page.locator("#pull").getByText("Goes out").waitFor();
  },
  "the exports": async (page) => {
    await button(page, "Cancel").click();
    await page.click("#export");
  },
  "the way back": (page) => button(page, "Take it back to Jira…").click(),
  "a person's hours, and their form": async (page) => {
    await page.keyboard.press("Escape");
    await button(page, "Bogdan").click();
    await button(page, "Name, hours and days off…").click();
  },
  "a team's history and skills": async (page) => {
    await page.keyboard.press("Escape");
    await button(page, "Text").click();
    await page.fill("#input", sample("every-section.txt").replace("point 3h guessed\n", ""));
    await page.click("#sprints");
    await button(page, "Goal, pace and skills…").click();
    await page.locator(".past-sprints").waitFor();
  },
  "the text of a sprint in order": async (page) => {
    await page.keyboard.press("Escape");
    await button(page, "Text").click();
  },
  "the way in": async (page) => {
    await page.selectOption("#examples", { index: 1 });
    await button(page, "Plan your own sprint").click();
    await page.getByText("How to get the export").click();
  },
  "a backlog's preview": async (page) => {
    await drop(page, "#input", { "jira.csv": sample("backlogs/jira.csv"), "x.ics": sample("clinic/private.ics") });
    await unfold(page);
    await expect(page.locator(".as-read")).toBeVisible();
  },
  "an error and a notice": async (page) => {
    await button(page, "Close").click();
    await page.fill("#input", STATEMENT.replace("7", "8"));
    await button(page, "Random input").click();
    await drop(page, "#input", { "a.pdf": "%PDF-1.7" });
    await expect(page.locator(".notice")).toBeVisible();
  },
  "nothing to check": async (page) => {
    await page.fill("#input", STATEMENT);
    await button(page, "Check").click();
  },
  "a wrong answer and several files": async (page) => {
    await page.fill("#answer", "2 10\n3\nE10 1 10\nE8 2 10\nX 5 18");
    await drop(page, "#answer", { "a.out": "2 10\n3\nE10 1 9\nE8 2 10\nE9 3 13", "b.out": "2" });
    await expect(page.locator(".files")).toBeVisible();
  },
  "the graders' table": async (page) => {
    await choosePrograms(page, { "example-01.out": "2 10\n3\nE10 1 9\nE8 2 10\nE9 3 13", "cv.pdf": "%PDF-1.7" });
    await expect(page.locator("#grades tr[data-verdict]")).toHaveCount(2);
  },
};

for (const width of [1440, 360]) {
  test(`every view meets WCAG 2.2 AA, is legible and fits ${width} px, in light and in dark`, async ({ app }) => {
    test.slow();
    // The tour sets the clock. A timer that began before the clock was first set could no longer be cancelled.
    await app.clock.setFixedTime(new Date("2026-12-28T07:00:00Z"));
    await app.reload();
    await app.setViewportSize({ width, height: 900 });
    for (const [view, step] of Object.entries(TOUR)) {
      await step(app);
      await app.evaluate(() => scrollTo(0, 0));
      for (const [colorScheme, rules] of [["dark", COLOUR_RULES], ["light", WCAG_2_2_AA]]) {
        const name = `${view}, in ${colorScheme}`;
        await app.emulateMedia({ colorScheme });
        expect(await violations(app, rules), name).toEqual([]);
        expect.soft(await app.evaluate(misprints), name).toEqual([]);
        expect(await app.evaluate(() => document.documentElement.scrollWidth), name).toBeLessThanOrEqual(width);
      }
    }
  });
}

test("a screen reader can read the calendar, and hears errors", async ({ app }) => {
  await expect(app.getByRole("group", { name: "Calendar" }).getByRole("listitem").nth(1)).toMatchAriaSnapshot(`
    - listitem:
      - strong: Day 2
      - button /E2.*9:00–10:00, 1 hour, fixed/
      - button /E8.*10:00–14:00, 4 hours, priority 3/
  `);
  await app.fill("#input", "3\nx");
  await expect(app.getByRole("status").filter({ hasText: "Line 2" })).toBeVisible();
});

test("the Tab key reaches every control", async ({ app }) => {
  const controls = await app.locator("#app :is(button, input, select, textarea, summary, [tabindex])").filter({ visible: true }).count();
  for (let press = 0; press < controls; press++) {
    await app.keyboard.press("Tab");
    await app.evaluate(() => document.activeElement.setAttribute("data-reached", ""));
  }
  await expect(app.locator("#app [data-reached]")).toHaveCount(controls);
});

test("on paper there are results and no controls", async ({ app }) => {
  await app.emulateMedia({ media: "print" });
  await expect(event(app, "E8")).toBeVisible();
  await expect(app.locator("#input, #share, .stepper").filter({ visible: true })).toHaveCount(0);
});

test.describe("in a Romanian browser", () => {
  test.use({ locale: "ro-RO" });

  test("everything is in Romanian, until the switch says otherwise", async ({ app }) => {
    await expect(app.locator("html")).toHaveAttribute("lang", "ro");
    await expect(app.locator(".days .label").first()).toHaveText("Ziua 1");
    await expect(app.locator(".left-out")).toContainText("Ar încăpea dacă ar dura 2 ore.");
    await button(app, "Verifică").click();
    await app.fill("#answer", "2 10\n1\nE10 1 10");
    await expect(app.locator("#verdict")).toContainText("Linia 3: E10 se suprapune cu evenimentul planificat E1.");
    await button(app, "English").click();
    await app.reload();
    await expect(app.locator("#verdict")).toContainText("Line 3: E10 overlaps");
  });
});

test("the check of accessibility sees faint text, and a button with no name", async ({ app }) => {
  await app.addStyleTag({ content: "footer, footer * { color: #ccc }" });
  await app.evaluate(() => document.querySelector("main").prepend(document.createElement("button")));
  expect(await violations(app, COLOUR_RULES)).toEqual([expect.stringMatching(/^color-contrast: /)]);
  expect((await violations(app)).join("\n")).toMatch(/^button-name: [^]*^color-contrast: /m);
});

test("the check of legibility sees text that is overprinted or cut", async ({ app }) => {
  await app.addStyleTag({ content: ".levels li > * { position: absolute } footer { height: 1.9rem; padding-bottom: 0; overflow: hidden }" });
  expect((await app.evaluate(misprints)).join("\n")).toMatch(/^cut: Your data[^]*^overprinted: /m);
});
