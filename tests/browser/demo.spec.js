// What a teacher puts on a course page.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { violations } from "./accessibility.js";
import { STATEMENT, button, drop, event, expect, sample, test } from "./fixtures.js";
import { DIST, serve } from "./server.js";

const OUTPUT = sample("plan/statement.out");
/** Its input has one event, `a`, to plan in one day. */
const LINK = "#v1=eJwryEnMU8hJzctMzStRMDTiMuQyAOJEBUMFQy4AfTgHBQ";

async function copied(page, name) {
  await page.click("#more-sharing");
  await page.getByRole("button", { name }).click();
  await expect(page.locator(".toast")).toHaveText("Copied.");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("the page states the problem in both languages, and leads to the manual", async ({ app }) => {
  await app.getByText("The problem", { exact: true }).click();
  await expect(app.locator(".problem pre")).toHaveText([STATEMENT, OUTPUT]);
  await expect(app.locator(".problem")).toContainText("NetRom");
  await app.click("#language");
  await expect(app.locator(".problem")).toContainText("Un sprint ține");
  const [manual] = await Promise.all([app.waitForEvent("popup"), app.click("footer a")]);
  await manual.getByRole("link", { name: "The format" }).click();
  await expect(manual.locator("h2#output")).toBeVisible();
  expect(await violations(manual)).toEqual([]);
});

test("every link within the manual leads somewhere", () => {
  const read = (name) => readFileSync(join(DIST, "manual", name), "utf8");
  const pages = readdirSync(join(DIST, "manual")).filter((name) => name.endsWith(".html"));
  const links = pages.flatMap((page) => [...read(page).matchAll(/(?:href|src)="(?!https:|\.\.\/")([^"#]*)#?([^"]*)"/g)].map(([, file, id]) => ({ page, file: file || page, id })));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(({ file, id }) => !read(file).includes(id && `id="${id}"`))).toEqual([]);
});

test("the iframe fits 800 by 500 on another origin, with storage blocked, and touches no draft", async ({ app }) => {
  await app.fill("#input", `${STATEMENT}# mine`);
  const iframe = await copied(app, /iframe/);
  const drafts = () => app.evaluate(() => ({ ...localStorage }));
  const before = await drafts();
  const course = await serve(DIST, "/", (_, response) => response.writeHead(200, { "content-type": "text/html" }).end(`<!doctype html>${iframe}`));
  for (const isBlocked of [false, true]) {
    const page = await app.context().newPage();
    if (isBlocked) {
      await page.addInitScript(() => ["localStorage", "sessionStorage"].forEach((name) => Object.defineProperty(window, name, { get: () => { throw new DOMException("", "SecurityError"); } })));
    }
    await page.goto(course.url);
    const frame = page.frameLocator("iframe");
    await expect(frame.locator("#output")).toHaveText(OUTPUT);
    for (const part of ["#input", "#calendar", "#output"]) await expect(frame.locator(part)).toBeInViewport({ ratio: 1 });
    await frame.locator("#input").fill("1\n0\n1\ntheirs 1 1");
    await expect(frame.locator("#output")).toContainText("theirs 1 9");
    await expect(frame.locator("#notices")).toBeEmpty();
    await page.close();
  }
  expect(await drafts()).toEqual(before);
  course.close();
});

test("an exercise hides the plan, and gives an answer or a program its verdict", async ({ app }) => {
  test.slow();
  await button(app, "Check").click();
  await app.fill("#answer", OUTPUT);
  await app.goto(await copied(app, /exercise/));
  await expect(event(app, "E1")).toBeVisible();
  await expect(app.locator("#answer")).toHaveValue("");
  await expect(app.locator(".planned, .first-slot, #output, .problem pre")).toHaveCount(0);

  await app.fill("#answer", "1 9\n1\nE10 1 9");
  await app.reload();
  await expect(app.locator("#verdict")).toContainText(/Wrong.*Part \(a\) is wrong\.$/);
  await expect(app.locator(".planned b")).toHaveText(["E10"]);
  expect(await violations(app)).toEqual([]);

  await drop(app, "main", { "crash.py": "print(1 / 0)" });
  await expect(app.locator(".verdict")).toContainText("ZeroDivisionError", { timeout: 180_000 });
  await drop(app, "main", { "mine.py": sample("programs/optimal-console.py") });
  await expect(app.locator("#verdict .stamp")).toHaveText("Optimal", { timeout: 180_000 });
});

test("the addresses of both open for good", async ({ app, site }) => {
  await app.goto(`${site.url}?embed${LINK}`);
  await expect(app.locator(".embedded #output")).toHaveText("1 9\n1\na 1 9\n");
  expect(await violations(app)).toEqual([]);
  await app.goto(`${site.url}?exercise${LINK}`);
  await app.fill("#answer", "1 9\n1\na 1 12");
  await expect(app.locator("#verdict .stamp")).toHaveText("Optimal");
});
