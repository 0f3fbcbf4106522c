import { STATEMENT, button, download, drop, event, expect, expectOutput, file, sample, selection, sprintfit, test } from "./fixtures.js";

test("it opens on the test's example, planned and explained", async ({ app }) => {
  await expect(app.locator("#input")).toHaveValue(STATEMENT);
  await expectOutput(app, sample("plan/statement.out"));
  await expect(app.locator(".levels li")).toHaveText(["★31 of 1", "★21 of 2", "★11 of 1"]);
  await expect(app.locator(".usage")).toContainText("8 hours of 12 hours");
  await expect(app.locator(".left-out li")).toContainText([/E11.*only 2 blocks of 3 hours.*if it took 2 hours/]);
});

test("a pasted input gives what the command line prints, to copy and to download", async ({ app }) => {
  const [input, output] = [sample("plan/random-07.in"), sample("plan/random-07.out")];
  await app.evaluate((text) => navigator.clipboard.writeText(text), input);
  await app.focus("#input");
  await app.keyboard.press("ControlOrMeta+A");
  await app.keyboard.press("ControlOrMeta+V");
  await expectOutput(app, output);
  await button(app, "Copy").click();
  await expect.poll(() => app.evaluate(() => navigator.clipboard.readText())).toBe(output);
  expect(await download(app, button(app, "Download"))).toEqual({ name: "output.txt", bytes: Buffer.from(output) });
});

test("each block is on its day, at its hour, and as wide as it is long", async ({ app }) => {
  for (const [block, day, start, hours] of [
    [event(app, "E10"), 1, 9, 1],
    [event(app, "E8"), 2, 10, 4],
    [event(app, "E7"), 3, 16, 1],
    [app.locator("#calendar .first-slot"), 2, 10, 4],
  ]) {
    const [box, row] = [await block.boundingBox(), await app.locator(".days .track").nth(day - 1).boundingBox()];
    expect(box.x).toBeCloseTo(row.x + ((start - 9) * row.width) / 8, 0);
    expect(box.width).toBeCloseTo((hours * row.width) / 8, 0);
    expect(box.y >= row.y && box.y + box.height <= row.y + row.height).toBe(true);
  }
  const colour = (id) => event(app, id).evaluate((block) => getComputedStyle(block).backgroundColor);
  expect(new Set(await Promise.all(["E1", "E2", "E8", "E9", "E10"].map(colour))).size).toBe(4);
});

test("an event shows its details and leads to its line", async ({ app }) => {
  await app.fill("#input", `# 🗓 ședință\n${STATEMENT}`);
  await event(app, "E8").hover();
  await expect(app.locator(".details")).toContainText("E8 day 2, 10:00–14:00, 4 hours, priority 3");
  await event(app, "E9").focus();
  await expect(app.locator(".details")).toContainText("E9 day 3");
  await app.keyboard.press("Enter");
  expect(await selection(app, "#input")).toBe("E9 3 2");
  await app.keyboard.press("p");
  await expect(app.locator("#input")).toHaveValue(/^E9 3 2 at 3 13:00$/m);
});

test("the stepper replays the plan one priority at a time", async ({ app }) => {
  const planned = app.locator("#calendar .planned b");
  await app.getByRole("slider").press("Home");
  await expect(planned).toHaveCount(0);
  await expect(app.locator("#calendar .fixed")).toHaveCount(7);
  for (const ids of [["E8"], ["E8", "E9"], ["E10", "E8", "E9"]]) {
    await button(app, "Next step").click();
    await expect(planned).toHaveText(ids);
  }
});

test("a faulty line is marked, and the last good plan stays, out of date", async ({ app }) => {
  await app.fill("#input", STATEMENT.replace("E9 3 2", "E9 three 2").replace("7\n", "6\n"));
  await expect(app.locator(".numbers .error")).toHaveText(["2", "12"]);
  await expect(app.locator("#status")).toContainText("Out of date");
  await expect(event(app, "E9")).toBeVisible();
  await app.getByRole("button", { name: /^Line 12: For the length/ }).click();
  expect(await selection(app, "#input")).toBe("three");
  await app.keyboard.type("3");
  await button(app, "Change it to 7").click();
  await expect(app.locator("#input")).toHaveValue(STATEMENT);
  await expect(app.locator("#status")).toContainText("Proven best");
});

test("files open in any encoding, and other kinds are named", async ({ app }) => {
  const open = (...args) => app.locator(".input input[type=file]").setInputFiles(file(...args));
  await open("powershell.txt", Buffer.from("\uFEFF1\r\n0\r\n1\r\nședință 2 1\r\n", "utf16le"));
  await expectOutput(app, "1 9\n1\nședință 1 9\n");
  await open("notepad.txt", Buffer.from("1\r0\r1\r\xBAedin\xFE\xE3 2 1", "latin1"));
  await expectOutput(app, "1 9\n1\nşedinţă 1 9\n");
  await expect(app.locator("#notices")).toContainText("Windows-1250");
  await open("test.pdf", "%PDF-1.7");
  await expect(app.locator("#notices")).toContainText("test.pdf: This seems to be a PDF");
  await expect(app.locator("#input")).toHaveValue("1\n0\n1\nşedinţă 2 1");
  await drop(app, "#calendar", { "input.txt": `Input\n${STATEMENT}` });
  await expectOutput(app, sample("plan/statement.out"));
  await expect(app.locator(".remarks")).toContainText("Skipped “Input”");
});

test("every example gives the command line's output", async ({ app }) => {
  for (let index = 6; index >= 1; index--) {
    await app.selectOption("#examples", { index });
    await expectOutput(app, sprintfit(["plan", "-"], await app.inputValue("#input")));
  }
});

test("markup in an id is only text", async ({ app }) => {
  const id = "<img/src=x/onerror=alert(1)>";
  await app.fill("#input", `1\n0\n2\n${id} 1 1\n<script>x</script> 9 1`);
  await expect(event(app, id)).toBeVisible();
  await expect(app.locator("#app img, #app script")).toHaveCount(0);
});

test("100,000 events take at most 5,000 nodes, and the last day can be reached", async ({ app }) => {
  const input = sprintfit(["generate", "--seed", "1", "--days", "30000"]);
  const output = sprintfit(["plan", "-"], input);
  const nodes = () => app.evaluate(() => document.evaluate("count(//node())", document).numberValue);
  expect(input.split("\n").length).toBeGreaterThan(100_004);
  await app.locator(".input input[type=file]").setInputFiles(file("large.txt", input));
  await expect.poll(async () => (await app.locator("#output").textContent()) === output).toBe(true);
  await app.locator("#calendar").evaluate((calendar) => calendar.scrollTo(0, calendar.scrollHeight));
  await expect(app.getByText("Day 30000", { exact: true })).toBeInViewport();
  expect(await nodes()).toBeLessThanOrEqual(5_000);

  await button(app, "Check").click();
  await app.locator(".answer input[type=file]").setInputFiles(file("large.out", output.replace(/ 9\n/g, " 10\n")));
  await expect(app.locator("#better")).toBeVisible();
  expect(await nodes()).toBeLessThanOrEqual(5_000);
});

test("past its limit the page points to the command line", async ({ app }) => {
  await app.fill("#input", "3\n4294967297\n");
  await expect(app.locator(".remarks")).toContainText(/limit of 200,000 events.*command line/);
});

test("the calendar is saved as a picture with its colours in it", async ({ app }) => {
  const { name, bytes } = await download(app, button(app, "Save image"));
  const pixel = await app.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return `rgb(${context.getImageData(image.width / 2, image.height * 0.6, 1, 1).data.slice(0, 3).join(", ")})`;
  }, [...bytes]);
  expect(name).toBe("calendar.png");
  await expect(event(app, "E8")).toHaveCSS("background-color", pixel);
});

test("after a panic the page says so, and the text is still there", async ({ page, site }) => {
  await page.goto(site.url);
  await expect(page.locator("#calendar")).toBeVisible();
  await page.evaluate(() => {
    Node.prototype.insertBefore = () => {
      throw new Error("Yew panics at this");
    };
  });
  await page.fill("#input", "my precious text");
  await expect(page.locator("#crashed")).toBeVisible();
  await expect(page.locator("#rescued")).toHaveValue("my precious text");
  await expect(page.locator("#input")).toHaveValue("my precious text");
});
