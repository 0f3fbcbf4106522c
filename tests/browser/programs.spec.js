import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { violations } from "./accessibility.js";
import { STATEMENT, button, choosePrograms as choose, download, drop, expect, expectVerdict, programRow as row, sample, sprintfit, test } from "./fixtures.js";
import { DIST, serve } from "./server.js";

test.use({ serviceWorkers: "allow" });
test.describe.configure({ timeout: 400_000 });
const SLOW = { timeout: 180_000 };
const RIGHT = sample("programs/optimal-console.py");

test("each case earns its verdict, any cell opens its failure, and the table downloads", async ({ app }) => {
  const names = readdirSync(new URL("../cases/programs", import.meta.url));
  await choose(app, { ...Object.fromEntries(names.map((name) => [name, sample(`programs/${name}`)])), "=cmd.py": "def (" });
  for (const name of names) await expectVerdict(app, name, /^(not-compiled|over-limit|\w+)/.exec(name)[0]);
  await expectVerdict(app, "=cmd.py", "not-compiled");

  await row(app, "wrong-lowest-priority-first.py").locator(".failed").first().click();
  await expect(app.locator(".run")).toContainText("falls short");
  await expect(app.locator("#better .planned").first()).toBeVisible();
  expect((await app.inputValue("#run-input")).match(/E/g).length).toBeLessThanOrEqual(4);
  await button(app, "crashed-index.py").click();
  await expect(app.locator(".log")).toContainText(/crashed-index.py", line 2[^]*IndexError/);
  await button(app, "not-compiled-semicolon.cpp").click();
  await expect(app.locator(".log")).toContainText("not-compiled-semicolon.cpp:2:13: error");
  await button(app, "Edit this code").click();
  await expect(app.locator(".code .numbers .error")).toHaveText(["2"]);

  const csv = (await download(app, button(app, "Download CSV"))).bytes.toString();
  expect(csv).toContain("\n'=cmd.py,not-compiled,");
  expect(csv).toContain("\noptimal-files.cpp,optimal,1,1,1,12,12,12,20,20,20,16,16,16,");
});

test("one click shows the bug in each sample, on a screen that everybody can use", async ({ app }) => {
  await button(app, "Check").click();
  await button(app, "Try a wrong answer").click();
  await expect(app.locator("#verdict")).toContainText("E9 overlaps");
  await app.fill("#answer", "");
  for (const [language, name] of [["C++", "greedy.cpp"], ["C", "greedy.c"], ["Python", "greedy.py"]]) {
    await button(app, "Check").click();
    await button(app, language).click();
    await expectVerdict(app, name, "wrong");
    await expect(app.locator(".run")).toContainText("falls short");
  }
  await app.click("#language");
  await expect(app.locator("#finding")).toContainText("a eșuat");
  await app.locator(".sources .help summary").click();
  for (const [width, colorScheme] of [[1440, "light"], [360, "dark"]]) {
    await app.emulateMedia({ colorScheme });
    await app.setViewportSize({ width, height: 900 });
    expect(await violations(app)).toEqual([]);
    expect(await app.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }
});

test("pasted code runs, stops, takes the user's own input, and is kept but not run after a reload, even offline", async ({ app, site }) => {
  await app.waitForFunction(() => navigator.serviceWorker.controller);
  await button(app, "Programs").click();
  await app.fill("#code", "while True: pass");
  await button(app, "Run the tests").click();
  await expect(app.locator(".working")).toContainText("Test 1 of", SLOW);
  await button(app, "Stop").click();
  await expect(row(app, "solution.py")).toContainText("Stopped");
  await expect(app.locator("iframe")).toHaveCount(0);

  await app.fill("#code", RIGHT);
  site.close();
  await app.reload();
  await expect(app.locator("#code")).toHaveValue(RIGHT);
  await expect(row(app, "solution.py")).toBeVisible();
  await expect(app.locator(".working")).toHaveCount(0);
  await app.getByText("Run it on my own input").click();
  await app.fill("#own-input", "1\n0\n1\nmine 2 1");
  await button(app, "Run on this input").click();
  await expect(app.locator(".run .stamp")).toHaveText("Optimal", SLOW);
  await expect(app.locator("#run-answer")).toHaveValue(/mine 1 \d+/);
  await drop(app, "#workbench", { "other.py": "print(1)" });
  await app.getByRole("button", { name: /^Back to solution/ }).click();
  await expect(app.locator("#code")).toHaveValue(RIGHT);
});

test("a Visual Studio folder is one program, with that compiler's habits and in its encodings", async ({ app }, info) => {
  const folder = info.outputPath("Ana");
  mkdirSync(join(folder, "App/x64"), { recursive: true });
  const solution = sample("programs/optimal-files.cpp").replace("int main()", "int solve()").replace('"input.txt"', String.raw`"C:\\tests\\input.in"`);
  for (const [name, content] of Object.entries({
    "App/Solve.h": Buffer.from("// \xBAedin\xFE\xE3\r\nint solve();", "latin1"),
    "App/solve.cpp": solution.replace(/}\s*$/, "return 0; }"),
    "App/main.cpp": Buffer.from('\uFEFF#include <conio.h>\r\n#include "solve.h"\r\nint main() { char a[4]; int n; sscanf_s("ab 0", "%s %d", a, 4, &n); solve(); _getch(); return n; }', "utf16le"),
    "App/x64/stale.cpp": "not C++",
    "App/input.txt": "1 0 0",
  })) writeFileSync(join(folder, name), content);
  await button(app, "Programs").click();
  await app.locator("[webkitdirectory]").setInputFiles(folder);
  await expectVerdict(app, "Ana", "optimal");
  await expect(app.locator(".finding")).toContainText("It opened input.in");

  await choose(app, {
    "clash.cpp": "#include <cstdio>\nusing namespace std;\nint count;\nint main() { return count + 3; }",
    "hog.cpp": "#include <vector>\n#include <cstdio>\nint main() { std::vector<char> all(1 << 30); puts(all.data()); }",
    "static.c": "volatile int all[100000000]; int main() { return all[5]; }",
    "throw.cpp": "int main() { throw 1; }",
    "flood.c": '#include <stdio.h>\nint main() { FILE *f = fopen("output.txt", "w"); for (;;) fputs("1 9\\n", f); }',
  });
  for (const [name, verdict] of Object.entries({ "clash.cpp": "crashed", "hog.cpp": "over-limit", "static.c": "over-limit", "throw.cpp": "crashed", "flood.c": "over-limit" })) {
    await expectVerdict(app, name, verdict);
  }
});

test("Python starts clean each time, has its limits, and reaches neither the network nor the page's data", async ({ app, site }) => {
  const clean = `import math, os, sys
assert not hasattr(math, "seen") and not os.path.exists("output.txt") and not os.path.exists("/tmp/seen")
math.seen = open("/tmp/seen", "w")
sys.stdin, sys.stdout = open("data/in.txt"), open("output.txt", "w")
`;
  await choose(app, { "clean.py": clean + RIGHT, "hog.py": "all = []\nwhile True: all.append(bytearray(1 << 24))" });
  await expectVerdict(app, "clean.py", "optimal");
  await expectVerdict(app, "hog.py", "over-limit");

  const started = app.waitForEvent("worker", (worker) => worker.url().startsWith("blob:"));
  await choose(app, { "any.py": RIGHT });
  const reach = await (await started).evaluate(async (address) => {
    const attempt = async (act) => Promise.try(act).then(() => "reached", () => "refused");
    const request = () => Object.assign(new XMLHttpRequest(), {});
    return [
      origin,
      await attempt(() => Object.getPrototypeOf(Object.getPrototypeOf(self)).fetch.call(self, address, { mode: "no-cors" })),
      await attempt(() => [request()].map((it) => (it.open("GET", address, false), it.send()))),
      await attempt(() => import(address)),
      await attempt(() => indexedDB.open("x")),
      await attempt(() => caches.keys()),
    ];
  }, `${site.url}preview.png`);
  expect(reach).toEqual(["null", ...Array(5).fill("refused")]);
  expect(site.requests.map(({ file }) => file)).not.toContain("preview.png");
});

test("the suite downloads, and outputs fill the same table, on a site without compilers too", async ({ page }, info) => {
  const folder = info.outputPath("site");
  cpSync(DIST, folder, { recursive: true, filter: (path) => !path.endsWith("/compilers") });
  const site = await serve(folder);
  await page.goto(site.url);
  await button(page, "Programs").click();
  await page.locator(".sources .help summary").click();
  const zip = await download(page, button(page, "Download the inputs"));
  const inputs = info.outputPath("inputs");
  sprintfit(["suite", "--save", inputs]);
  const outputs = {};
  for (const name of readdirSync(inputs)) {
    expect(zip.bytes.includes(name) && zip.bytes.includes(readFileSync(join(inputs, name)))).toBe(true);
    outputs[name.replace(".in", ".out")] = sprintfit(["plan", join(inputs, name)]);
  }
  writeFileSync(join(inputs, "example-01.out"), outputs["example-01.out"].replace("2 10", "1 9"));
  execFileSync("python3", ["-m", "zipfile", "-c", info.outputPath("java.zip"), inputs]);

  await choose(page, { ...outputs, "java.zip": readFileSync(info.outputPath("java.zip")), "cv.pdf": "%PDF-1.7", "a.cpp": "int main() {}" });
  await expectVerdict(page, "outputs", "optimal");
  await expectVerdict(page, "java.zip", "wrong");
  await expect(row(page, "java.zip").locator(".shares").first()).toHaveText("(a) 0/1 (b) 1/1");
  await expect(row(page, "cv.pdf")).toContainText("cv.pdf: This is no source");
  await expect(row(page, "a.cpp")).toContainText("Not run");
  await button(page, "a.cpp").click();
  await expect(page.locator("#finding")).toContainText("The compiler could not be loaded");
  await expect(page.locator("#input")).toHaveValue(STATEMENT);
  site.close();
});

test("no file of the site is over 25 MiB", () => {
  const sizes = readdirSync(DIST, { recursive: true }).map((name) => statSync(join(DIST, name)).size);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(25 << 20);
});
