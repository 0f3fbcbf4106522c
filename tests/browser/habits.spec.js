import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { button, choosePrograms, download, expect, expectVerdict, programRow, sample, test } from "./fixtures.js";

test.describe.configure({ timeout: 600_000 });
const path = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));
const files = (folder, names = readdirSync(path(folder))) => Object.fromEntries(names.map((name) => [name, readFileSync(path(`${folder}/${name}`))]));
const cells = (page, selector) => page.locator(`#grades tbody ${selector}`).allTextContents();
const verdicts = (page) => page.locator("#grades tbody tr").evaluateAll((rows) => Object.fromEntries(rows.map(({ dataset }) => [dataset.program, dataset.verdict])));

const HABITS = readdirSync(path("habits"));
const ALLOWANCES = {
  "optimal-void-main.cpp": "main is not declared int",
  "optimal-no-return.cpp": "without its return",
  "optimal-name-size.cpp": "C++14 was used",
  "optimal-name-index.cpp": "“index” clashes",
  "optimal-windows-h.cpp": "stand-in was used for Windows.h",
  "optimal-py-pycharm-sample.zip": "the best counts. solution.py: Optimal; main.py: Unreadable.",
  "crashed-null-write.cpp": "null pointer",
};

for (const half of [0, 1]) {
  test(`each habit earns its verdict, and its allowance is told: half ${half + 1}`, async ({ app }) => {
    const names = HABITS.filter((_, index) => index % 2 === half);
    await choosePrograms(app, files("habits", names));
    for (const name of names) await expectVerdict(app, name, /./);
    expect(await verdicts(app)).toEqual(Object.fromEntries(names.map((name) => [name, name.split("-")[0]])));
    for (const name of names.filter((name) => name in ALLOWANCES)) {
      await button(app, name).click();
      await expect(app.locator(".results")).toContainText(ALLOWANCES[name]);
    }
  });
}

test("a class gives a row each, and one candidate's loose files give one", async ({ app }) => {
  await button(app, "Programs").click();
  const folder = (name) => app.locator("[webkitdirectory]").setInputFiles(path(`classes/${name}`));
  const zip = (name) => choosePrograms(app, files("classes", [name]));
  for (const [open, name, rows] of [
    [folder, "dir-of-zips", ["Ana.zip", "Dan.zip"]],
    [folder, "dir-of-loose", ["Ana.py", "Dan.py"]],
    [folder, "dir-all-candidates", ["Ana", "Dan"]],
    [zip, "zip-of-zips.zip", ["Ana.zip", "Dan.zip"]],
    [zip, "zip-moodle.zip", ["Ana Pop", "Dan Ion"]],
    [(name) => choosePrograms(app, files(name)), "classes/loose", ["main.cpp"]],
  ]) {
    await open(name);
    await expect.poll(() => cells(app, "td:first-child"), name).toEqual(rows);
    if (rows.length === 1) await expectVerdict(app, rows[0], "optimal");
    await button(app, "Clear").click();
  }
});

test("the table has totals to sort by, a failure can be sent back, and rows can be regrouped", async ({ app }) => {
  await choosePrograms(app, { "wrong.py": sample("programs/wrong-lowest-priority-first.py"), "right.py": sample("programs/optimal-console.py"), "Eva.rar": "Rar!" });
  await expectVerdict(app, "Eva.rar", "refused");
  await expect(programRow(app, "Eva.rar")).toContainText("Only zips can be opened");
  await expect(programRow(app, "right.py").locator(".total")).toHaveText(["49/49", "49/49"]);
  await expect(programRow(app, "wrong.py").locator(".total .short")).toHaveCount(1);
  await button(app, "Total (b)").click();
  await expect.poll(() => cells(app, "td:first-child")).toEqual(["right.py", "wrong.py", "Eva.rar"]);

  await button(app, "wrong.py").click();
  const report = String((await download(app, button(app, "Save a report"))).bytes);
  expect(report).toMatch(/^wrong\.py: Wrong, \(a\) 49\/49, \(b\) \d+\/49\n[^]*Input:[^]*falls short[^]*A right answer:/);

  await app.getByText("Grouped wrongly?").click();
  await button(app, "Grade all 2 from “files” as one").click();
  await expectVerdict(app, "files", "optimal");
  await button(app, "files").click();
  await app.locator(".regroup").evaluate((details) => (details.open = true));
  await button(app, "Grade its 2 programs apart").click();
  await expectVerdict(app, "files/wrong.py", "wrong");
  await expectVerdict(app, "files/right.py", "optimal");
});

test("where the page may be at fault it says so, and a slow program gives up its turn", async ({ app }) => {
  await choosePrograms(app, {
    "numpy_user.py": "import numpy",
    "boost.cpp": "#include <boost/sort/sort.hpp>\nint main() {}",
    "library.cpp": "#include <algorithm>\nstruct A {} all[2];\nint main() { std::sort(all, all + 2); }",
    "uncaught.cpp": '#include <stdexcept>\nint main() { throw std::runtime_error("no room"); }',
  });
  await expectVerdict(app, "uncaught.cpp", "crashed");
  await expect(app.locator(".working")).toHaveCount(0);
  // A turn is timed by the page's date, and a single run by a timer. So two runs of 2 seconds now use up a turn.
  await app.evaluate(() => {
    const [realNow, start] = [Date.now, Date.now()];
    Date.now = () => start + (realNow() - start) * 15;
  });
  await choosePrograms(app, { "slow.py": `import time\nend = time.time() + 2\nwhile time.time() < end: pass\n${sample("programs/optimal-console.py")}` });
  await expectVerdict(app, "slow.py", "over-limit");
  for (const name of ["numpy_user.py", "boost.cpp", "slow.py"]) {
    await button(app, name).click();
    await expect(app.locator(".finding")).toContainText("may be the cause, and not the program");
  }
  await expect(app.locator(".ending")).toContainText("most of a minute");
  await button(app, "library.cpp").click();
  await expect(app.locator(".finding .log")).toHaveText(/^library\.cpp:3: error: /);
  await button(app, "uncaught.cpp").click();
  await expect(app.locator(".run")).toContainText(/nothing caught it[^]*what\(\): no room/);
  await expect(programRow(app, "uncaught.cpp")).not.toContainText("limit");
});
