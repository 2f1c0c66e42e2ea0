import { type Browser, chromium } from "playwright-core";
import { findProgram } from "../../scripts/_run.ts";

/** No graphics card is needed, and the browser makes no requests of its own. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * Starts the Chromium or Chrome on the PATH, headless and with an empty profile, leaving out those of Playwright's flags
 * that are in `without`. Close it in a `finally`.
 */
export function launchBrowser(flags: readonly string[] = [], without: string[] = []): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram("chromium", "google-chrome"),
    args: [...FLAGS, ...flags],
    ignoreDefaultArgs: without,
  });
}
