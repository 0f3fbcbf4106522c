// What the benchmark does on a team's board.

const ROUNDS = 31;

export async function openSprint(page, text) {
  await page.setInputFiles(".input input[type=file]", { name: "sprint.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  await page.locator(".board.current #odds").waitFor();
  await page.locator("#sure:not(.unseen)").waitFor({ timeout: 120_000 });
}

/** The same sprint, with its issues repeated under new keys until there are so many. */
export function lengthened(text, count) {
  const [head, rest] = text.split("to plan in order:\n");
  const issues = rest.split("\n\n")[0].trim().split("\n");
  const copy = (_, index) => issues[index % issues.length].replaceAll(/(^|after |of )"SHOP-/g, `$1"SHOP${Math.floor(index / issues.length)}-`);
  const all = Array.from({ length: count }, copy).map((line, index) => (index >= count - (count % issues.length) ? line.replaceAll(/ after "[^"]*"/g, "") : line));
  return `${head}to plan in order:\n${all.join("\n")}\n`;
}

async function timeKeys(page, keys, isShown) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.waitForTimeout(600);
    await page.evaluate(`globalThis.drawn = new Promise((done) => addEventListener("keydown", ({ timeStamp }) => {
      (${isShown})().then(() => requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp))));
    }, { once: true, capture: true })), null`);
    await page.keyboard.press(keys[round % keys.length]);
    times.push(await page.evaluate(() => globalThis.drawn));
  }
  return times;
}

/** From each arrow key to the end of the frame that has the new plan. */
export async function reorders(page) {
  await page.locator(".grip").nth(5).focus();
  return timeKeys(page, ["ArrowUp", "ArrowDown"], () => {
    const board = document.querySelector(".board");
    return new Promise((done) => new MutationObserver(() => board.matches(".current") && done()).observe(board, { attributeFilter: ["class"] }));
  });
}

/** From each key to the end of the next frame. The keys narrow the filter and widen it again. */
export async function filtering(page) {
  await page.focus("#filter");
  const times = await timeKeys(page, ["c", "a", "r", "Backspace", "Backspace", "Backspace"], () => new Promise((done) => addEventListener("input", done, { once: true })));
  await page.fill("#filter", "");
  return times;
}

/** Scrolls by 3,000 pixels a second for five seconds, and gives the 95th percentile of the frames' times. */
export function frames(page) {
  return page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const times = [];
    for (let last = await frame(); times.length < 300; last += times.at(-1)) {
      scrollBy(0, 50);
      times.push((await frame()) - last);
    }
    return times.toSorted((a, b) => a - b)[285];
  });
}
