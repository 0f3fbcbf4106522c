// Turns the README and docs/ into the manual that is published with the site. scripts/stamp runs this.
// Its arguments are the folder that has its packages, and the folder to write.
import { copyFileSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [packages, out] = process.argv.slice(2);
const load = (/** @type {string} */ name) => import(pathToFileURL(createRequire(join(resolve(packages), "/")).resolve(name)).href);
const { Marked } = await load("marked");
const { gfmHeadingId } = await load("marked-gfm-heading-id");

/**
 * Where a link leads within the manual. The source code is not published, so a link to that leads nowhere.
 * @param {string} href
 */
function published(href) {
  if (/^(https:|#)/.test(href)) return href;
  const [, name, ending, anchor = ""] = /^(?:docs\/|\.\.\/(?=README))?([\w-]+)\.(md|png)(#.*)?$/.exec(href) ?? [];
  if (!name) return undefined;
  return ending === "png" ? `${name}.png` : `${name === "README" ? "index" : name}.html${anchor}`;
}

/** @param {string} markdown */
function page(markdown) {
  const walkTokens = (/** @type {{ type: string, href: string }} */ token) => {
    if (token.type !== "link" && token.type !== "image") return;
    const href = published(token.href);
    if (href) token.href = href;
    else token.type = "em";
  };
  const title = /^# (.*)/.exec(markdown)?.[1].replace(/[<&]/g, "");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="manual.css">
<nav><a href="../">Open Sprintfit</a> <a href="index.html#docs">Contents</a></nav>
<main>
${new Marked(gfmHeadingId(), { walkTokens }).parse(markdown).replace(/<(pre|table)>/g, '<$1 tabindex="0">')}</main>
`;
}

mkdirSync(out, { recursive: true });
writeFileSync(join(out, "index.html"), page(readFileSync("README.md", "utf8")));
for (const name of readdirSync("docs")) {
  if (name.endsWith(".md")) writeFileSync(join(out, name.replace(/md$/, "html")), page(readFileSync(join("docs", name), "utf8")));
  if (name.endsWith(".png")) copyFileSync(join("docs", name), join(out, name));
}
copyFileSync("docs/site/manual.css", join(out, "manual.css"));
copyFileSync("static/app/icon.svg", join(out, "icon.svg"));
