// A page in Chromium with the library in `window.G` and gloam/web in `window.Web`.
import { bundle } from "../../scripts/_bundle.ts";

const SOURCE = `import * as G from "gloam"; import * as Web from "gloam/web"; Object.assign(window, { G, Web });`;
let script: Promise<string> | undefined;

export function libraryScript(): Promise<string> {
  return script ??= bundle({ source: SOURCE }, { format: "iife", minify: false }).then(({ code }) => code);
}

/** Opens a page of some HTML. An error that the page does not catch is added to `page.errors`. */
export async function openPage(browser, html: string, options = {}) {
  const page = await browser.newPage({ viewport: { width: 800, height: 500 }, ...options });
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error.message));
  await page.setContent(`<!doctype html><meta charset="utf-8">${html}`);
  await page.addScriptTag({ content: await libraryScript() });
  return page;
}
