// A page in a browser with the library in `window.G` and gloam/web in `window.Web`.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { bundle } from "../../scripts/_bundle.ts";
import { launchBrowser } from "./browser.ts";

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

/** Runs each check as a step, in a new page where `prepare` has run. An error that a page does not catch fails it. */
export async function checkInPages(t: Deno.TestContext, { html, prepare, launch = launchBrowser }, checks) {
  const browser = await launch();
  try {
    for (const [name, act, options] of checks) {
      await t.step(name, async () => {
        const page = await openPage(browser, html, options);
        await page.evaluate(prepare);
        await act(page);
        await page.close();
        deepEqual(page.errors, []);
      });
    }
  } finally {
    await browser.close();
  }
}
