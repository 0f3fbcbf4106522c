// Several tabs share one storage. None may remove work that another shows, and old versions must not pile up.
import { button, expect, test } from "./fixtures.js";

const [FIRST, SECOND] = ["1\n0\n1\nfirst 1 1", "1\n0\n1\nsecond 1 1"];
const KINDS = [
  { kind: "draft", screen: "Plan", editor: "#input", back: /^Back to my draft/ },
  { kind: "code", screen: "Programs", editor: "#code", back: /^Back to solution/ },
];

const stored = (tab, kind) => tab.evaluate((prefix) => Object.keys(localStorage).filter((key) => key.startsWith(prefix)).sort().map((key) => localStorage[key]), `sprintfit.${kind}.`);

/** The tab hears nothing more, as if it were frozen. Closing it is then like a crash. */
const freeze = (tab) => tab.evaluate(() => (globalThis.isFrozen = true));

/** Waits until all that `writer` has stored has reached `reader`. Writes arrive in their order. */
async function catchUp(reader, writer) {
  const mark = await writer.evaluate(() => (localStorage.mark = crypto.randomUUID()));
  await reader.waitForFunction((mark) => localStorage.mark === mark, mark);
}

test.beforeEach(({ context }) =>
  context.addInitScript(() => {
    for (const event of ["pagehide", "storage"]) addEventListener(event, (event) => globalThis.isFrozen && event.stopImmediatePropagation());
  }),
);

for (const { kind, screen, editor, back } of KINDS) {
  test.describe(kind, () => {
    /** The names of the texts that are saved, oldest first. */
    const saved = async (tab) => (await stored(tab, kind)).flatMap((entry) => entry.match(/first|second/) ?? []);

    async function type(tab, text) {
      await tab.fill(editor, text);
      await expect.poll(async () => (await stored(tab, kind)).at(-1)).toContain(text.split("\n").at(-1));
    }

    async function newTab(context, site) {
      const tab = await context.newPage();
      await tab.goto(site.url);
      await button(tab, screen).click();
      return tab;
    }

    /** Two tabs that show the same entry: the one that typed it, and one that opened later. */
    async function twoTabs(context, site) {
      const author = await newTab(context, site);
      await type(author, FIRST);
      const visitor = await newTab(context, site);
      await expect(visitor.locator(editor)).toHaveValue(FIRST);
      await catchUp(author, visitor);
      return { author, visitor };
    }

    for (const [crashing, typing] of [["author", "visitor"], ["visitor", "author"]]) {
      test(`what the ${crashing} shows outlasts the ${typing}'s change, and a crash`, async ({ context, site }) => {
        const tabs = await twoTabs(context, site);
        await freeze(tabs[crashing]);
        await type(tabs[typing], SECOND);
        expect(await saved(tabs[typing])).toEqual(["first", "second"]);
        await tabs[crashing].close();

        const later = await newTab(context, site);
        await expect(later.locator(editor)).toHaveValue(SECOND);
        await later.getByRole("button", { name: back }).click();
        await expect(later.locator(editor)).toHaveValue(FIRST);
      });
    }

    test("Delete spares what another tab shows, but not once that tab has crashed", async ({ context, site }) => {
      const { author, visitor } = await twoTabs(context, site);
      await freeze(author);
      await type(visitor, SECOND);
      visitor.on("dialog", (dialog) => dialog.accept());
      const discard = async () => {
        await button(visitor, "Delete").click();
        await expect(visitor.locator(".shelf")).toHaveCount(0);
      };
      await visitor.reload();
      await discard();
      expect(await saved(visitor)).toEqual(["first", "second"]);

      const locks = () => visitor.evaluate(async () => (await navigator.locks.query()).held.length);
      const ofBothTabs = await locks();
      await author.close();
      await expect.poll(locks).toBe(ofBothTabs / 2);
      const claims = await stored(visitor, "shown");
      await visitor.reload();
      await expect.poll(() => stored(visitor, "shown")).toHaveLength(claims.length / 2);
      await discard();
      expect(await saved(visitor)).toEqual(["second"]);
    });

    test("a tab comes back to its own, though it was changed while the tab was away", async ({ context, site }) => {
      const { author, visitor } = await twoTabs(context, site);
      await author.goto(`${site.url}preview.png`);
      await catchUp(visitor, author);
      await type(visitor, SECOND);
      expect(await saved(visitor)).toEqual(["second"]);
      await catchUp(author, visitor);
      await author.goBack();
      await expect(author.locator(editor)).toHaveValue(FIRST);
      expect(await saved(author)).toEqual(["first", "second"]);
    });

    test("a tab puts back what is removed by one that has not yet seen its claim", async ({ context, site }) => {
      const { author, visitor } = await twoTabs(context, site);
      await freeze(author);
      await author.evaluate(() => localStorage.clear());
      await expect.poll(() => saved(author)).toEqual(["first"]);
      await expect(visitor.locator(editor)).toHaveValue(FIRST);
    });

    for (const hasLocks of [true, false]) {
      test(`keystrokes, reloads and visits leave one entry, ${hasLocks ? "with" : "without"} Web Locks`, async ({ context, site }) => {
        if (!hasLocks) await context.addInitScript(() => delete Navigator.prototype.locks);
        for (const visit of ["a", "b"]) {
          const tab = await newTab(context, site);
          await type(tab, `${FIRST} # ${visit}`);
          await tab.locator(editor).pressSequentially("xyz");
          await tab.reload();
          await type(tab, `${SECOND} # ${visit}`);
          expect(await stored(tab, kind)).toHaveLength(1);
          await tab.goto(`${site.url}preview.png`);
          expect(await stored(tab, "shown")).toEqual([]);
        }
      });
    }
  });
}

test("of many examples that were never edited, the oldest go, except one that a tab shows", async ({ app, context, site }) => {
  await expect.poll(() => stored(app, "draft")).toHaveLength(1);
  const [shown] = await stored(app, "draft");
  const newer = [1, 2, 3, 4, 5, 6, 7].map((days) => `false false\nplan lenient 5\n${days}\n0\n0`);
  await freeze(app);
  await app.evaluate((drafts) => drafts.forEach((draft, index) => (localStorage[`sprintfit.draft.v1.9${index}.0`] = draft)), newer);
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(other.locator("#input")).toHaveValue("7\n0\n0");
  expect(await stored(other, "draft")).toEqual([shown, ...newer.slice(1)]);
});
