import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "google-chrome"];
/** No graphics card is needed, and the browser makes no requests of its own. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts the Chromium or Chrome on the PATH, headless and with an empty profile. Close it in a `finally`. */
export function launchBrowser(): Promise<Browser> {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error(`This check needs ${NAMES.join(" or ")} on the PATH`);
  return chromium.launch({ executablePath, args: FLAGS });
}
