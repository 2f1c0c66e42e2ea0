// Draws docs/images/game.png: a moment of the example game, as the bot plays it, set in type by Chromium.
import { Html, Input } from "gloam";
import { botKey } from "../examples/rogue/bot.ts";
import type { Game } from "../examples/rogue/model.ts";
import { monstersInSight, sight } from "../examples/rogue/senses.ts";
import { atMenu, update } from "../examples/rogue/update.ts";
import { view } from "../examples/rogue/view.ts";
import { launchBrowser } from "../tests/support/browser.ts";
import { ROOT } from "./_files.ts";

const SCREEN = { width: 80, height: 26 };

/** A fight by torchlight, on a floor that is partly known. */
function isScenic(game: Game): boolean {
  const seen = sight(game);
  return monstersInSight(game).length >= 2 && game.torches.some(({ x, y }) => seen.at(x, y)) && game.turn > 120;
}

let app = update(atMenu(Deno.args[0] ?? "ember", undefined), Input.key("n"), SCREEN).state;
while (app.game?.outcome === "playing" && !isScenic(app.game)) {
  app = update(app, Input.key(botKey(app.game)), SCREEN).state;
}

const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.setContent(Html.page()(view({ ...app, frames: [] }, SCREEN)));
  // At this size a cell of DejaVu Sans Mono is close to a whole number of pixels, which leaves no seams.
  await page.addStyleTag({ content: "pre { font-size: 16.61px }" });
  await page.locator("pre").screenshot({ path: `${ROOT}docs/images/game.png` });
} finally {
  await browser.close();
}
