// The main jobs in Firefox and in WebKit, through WebDriver. Run by scripts/other-browsers.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { misprints } from "./layout.js";
import { serve } from "./server.js";

const BROWSERS = {
  Firefox: ["geckodriver", { "moz:firefoxOptions": { binary: process.env.FIREFOX, args: ["-headless"] } }],
  WebKit: ["WebKitWebDriver", { "webkitgtk:browserOptions": { binary: process.env.MINIBROWSER, args: ["--automation"] } }],
};
const cases = new URL("../cases/", import.meta.url);
const files = (folder, names) => Object.fromEntries(names.map((name) => [name, readFileSync(new URL(`${folder}/${name}`, cases), "utf8")]));

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Tries until there is a result, and gives that. */
async function until(attempt, seconds = 30) {
  for (const end = Date.now() + seconds * 1000; ; await sleep(200)) {
    const result = await attempt().catch(() => undefined);
    if (result) return result;
    assert(Date.now() < end, `no result from ${attempt}`);
  }
}

async function open(context, driver, capabilities) {
  const [port, site] = await Promise.all([freePort(), serve()]);
  const child = spawn(driver, [`--port=${port}`], { stdio: "ignore" });
  const ask = async (path, body, method = "POST") => {
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  let session;
  context.after(async () => {
    if (session) await ask(session, undefined, "DELETE").catch(() => {});
    child.kill();
    site.close();
  });
  await until(() => ask("/status", undefined, "GET"));
  session = `/session/${(await ask("/session", { capabilities: { alwaysMatch: capabilities } })).sessionId}`;
  await ask(`${session}/window/rect`, { width: 1440, height: 1000 });
  await ask(`${session}/url`, { url: site.url });
  const run = (script, ...args) => ask(`${session}/execute/sync`, { script: `return (${script})(...arguments)`, args });
  const text = (selector) => run((selector) => document.querySelector(selector)?.textContent, selector);
  return {
    run,
    reload: () => ask(`${session}/refresh`, {}),
    sees: (selector, pattern, seconds) => until(async () => pattern.test(await text(selector)), seconds).catch(async () => assert.match(String(await text(selector)), pattern)),
    press: (label) => until(() => run((label) => [...document.querySelectorAll("button")].find((it) => it.textContent === label && !it.ariaDisabled).click() ?? true, label)),
    drop: (files) =>
      run((files) => {
        const dataTransfer = new DataTransfer();
        for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
        const chooser = document.querySelector("#workbench") ? "#programs" : ".input input[type=file]";
        Object.assign(document.querySelector(chooser), { files: dataTransfer.files }).dispatchEvent(new Event("change", { bubbles: true }));
      }, files),
    async drag(from, to) {
      const at = async (selector) => run((selector) => (({ x, y }) => ({ x: Math.round(x + 20), y: Math.round(y + 10) }))(document.querySelector(selector).getBoundingClientRect()), selector);
      const [start, end] = [await at(from), await at(to)].map((place) => ({ type: "pointerMove", duration: 100, ...place }));
      const actions = [start, { type: "pointerDown", button: 0 }, end, { ...end, x: end.x + 2 }, { type: "pointerUp", button: 0 }];
      await ask(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }] });
    },
  };
}

for (const [name, [driver, capabilities]] of Object.entries(BROWSERS)) {
  test(name, async (context) => {
    const page = await open(context, driver, capabilities);

    await context.test("plans the test's example", () => page.sees("#output", /^2 10\n3\n/));

    await context.test("imports a team's files, reorders, filters, commits, and keeps that across a reload", async () => {
      await page.drop(files("planning-day", readdirSync(new URL("planning-day", cases)).filter((name) => /ics$|day-1\./.test(name))));
      await page.sees("#balance", /points to do/);
      await page.sees(".as-read", /Read as/);
      await page.press("Import");
      await page.sees(".board.current", /SHOP-405/);
      assert.deepEqual(await page.run(misprints), []);
      const fourth = await page.run(() => document.querySelector('[data-place="3"] .issue-key').textContent);
      await page.drag('[data-place="3"] .title', '[data-place="0"] .title');
      await page.sees('.board.current [data-place="0"] .title', new RegExp(fourth));
      assert.equal(await page.run(() => String(getSelection())), "");
      await page.run(() => Object.assign(document.querySelector("#filter"), { value: "priya" }).dispatchEvent(new Event("input", { bubbles: true })));
      await page.sees(".section-head [role=status]", /^\d+ of \d+ issues$/);
      await page.press("Pull in");
      await page.sees("#pull", /Goes out|No place/);
      await page.press("Cancel");
      await page.press("Commit");
      await page.sees(".board-head", /✓ Committed/);
      await page.reload();
      await page.sees(".board-head", /✓ Committed/);
    });

    await context.test("grades Python and C++, and owns up to its own stack", async () => {
      await page.press("Programs");
      await page.sees("#workbench", /Grades/);
      await page.drop({ ...files("programs", ["optimal-console.py", "optimal-files.cpp"]), ...files("grading", ["deep-recursion.cpp"]) });
      await page.sees('[data-program="optimal-console.py"] .stamp', /Optimal/, 180);
      await page.sees('[data-program="optimal-files.cpp"] .stamp', /Optimal/, 300);
      await page.sees('[data-program="deep-recursion.cpp"]', /Optimal|this page's limit/, 180);
    });
  });
}
