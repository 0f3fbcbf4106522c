// No student is hidden. The grouping itself is tested in Rust, so these cases are few.
import { readFileSync } from "node:fs";

import { button, choosePrograms, download, expect, expectVerdict, programRow as row, sample, test } from "./fixtures.js";

test.describe.configure({ timeout: 400_000 });
const handIns = (...names) => Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`../cases/hand-ins/${name}`, import.meta.url))]));
const csv = async (page) => String((await download(page, button(page, "Download CSV"))).bytes);
const names = (page) => page.locator("#grades tbody td:first-child");

test("each version is graded, every file is accounted for, and the table keeps its shape and outlasts its tab", async ({ app }) => {
  // A tab that is discarded is not told.
  await app.addInitScript(() => addEventListener("pagehide", (event) => event.stopImmediatePropagation()));
  await app.reload();
  await choosePrograms(app, handIns("several-versions.zip"));
  await expectVerdict(app, "main.cpp", /./);
  await expect(names(app)).toHaveCount(9);
  await expect(row(app, "Albu Maria")).toContainText(/Its verdicts differ.*tema_finala.zip\/main.py: /);
  await expect(row(app, "Albu Maria").locator(".stamp")).toHaveClass(/doubtful/);
  await expect(app.locator("#passed-over")).toContainText("teme/enunt.pdf: it is no solution");
  expect((await download(app, button(row(app, "Georgescu Ilie.java"), "Download the inputs"))).name).toBe("suite-1.zip");
  const sheet = await csv(app);
  expect(sheet).toMatch(/^Barbu Ion,optimal,.*final\/main.py: Optimal; v1\/main.py: Wrong/m);

  for (const width of [820, 960, 1120, 1200, 1280, 1440, 1600]) {
    await app.setViewportSize({ width, height: 900 });
    const [card, table] = [await app.locator(".grades").boundingBox(), await app.locator("#grades").boundingBox()];
    expect(table.x + table.width, `${width} px`).toBeLessThan(card.x + card.width);
    const brokenWords = await names(app).locator("button").evaluateAll((buttons) =>
      buttons.flatMap(({ firstChild: text }) =>
        [...text.data.matchAll(/\S+/g)].filter(({ index, 0: word }) => {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + word.length);
          return range.getClientRects().length > 1;
        }).map(([word]) => word),
      ),
    );
    expect(brokenWords, `${width} px`).toEqual([]);
  }

  await app.fill("#code", "print(1)");
  await button(app, "Run the tests").click();
  await expectVerdict(app, "solution.py (trial)", "unreadable");
  await button(app, "Clear").dblclick();
  await expect(app.locator("#grades")).toHaveCount(0);
  await button(app, "Undo").click();
  await expect(names(app)).toHaveCount(10);
  await app.reload();
  expect(await csv(app)).toBe(sheet);
  await expect(app.locator("#passed-over")).toBeVisible();
});

test("a table that cannot be kept says so", async ({ app }) => {
  await app.evaluate(() => {
    for (let size = 1 << 22, index = 0; size > 0; ) {
      try {
        sessionStorage[`filler ${index++}`] = "x".repeat(size);
      } catch {
        size >>= 1;
      }
    }
  });
  await choosePrograms(app, { "Ana Pop.pdf": "%PDF-1.7" });
  await expect(app.locator("#notices")).toContainText("cannot keep this table");
});

test("words around an answer, packages and odd headers pass, and a student's own slip is theirs", async ({ app }) => {
  const right = ["optimal-farewell.cpp", "optimal-ipp.zip", "optimal-prints-time.py", "optimal-relative-import.zip"];
  const slip = "int main() { int days = 0; return dyas; }";
  await choosePrograms(app, { ...handIns(...right, "index-error.py", "outputs-and-script.zip"), "slip.cpp": slip });
  for (const name of [...right, "Albu Maria", "Barbu Ion"]) await expectVerdict(app, name, "optimal");
  await expectVerdict(app, "slip.cpp", "not-compiled");
  await expect(app.locator("#grades")).not.toContainText("limit");
  await button(app, "optimal-farewell.cpp").click();
  await expect(app.locator(".finding")).toContainText("passed over: “Apasati o tasta");
  await button(app, "index-error.py").click();
  await expect(app.locator(".log")).toContainText("IndexError");
  await expect(app.locator(".finding")).not.toContainText("It opened");
});

test("C that is edited stays C, and one row", async ({ app }) => {
  await choosePrograms(app, handIns("edit-me.c"));
  await expectVerdict(app, "edit-me.c", "wrong");
  await app.fill("#code", sample("hand-ins/edit-me.c").replace(/return 0;\s*}\s*$/, "return 1; }"));
  await button(app, "Run the tests").click();
  await expectVerdict(app, "edit-me.c", "crashed");
  await expect(names(app)).toHaveCount(1);
});
