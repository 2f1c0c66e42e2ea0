// Draws docs/images/game.png: a moment of the example game, as the bot plays it, set in type by Chromium.
import { Html, Input, Metric, type Point } from "gloam";
import { botKey } from "../examples/rogue/bot.ts";
import { newGame } from "../examples/rogue/dungeon.ts";
import type { Game } from "../examples/rogue/model.ts";
import { monstersInSight, sight } from "../examples/rogue/senses.ts";
import { atMenu, update } from "../examples/rogue/update.ts";
import { view } from "../examples/rogue/view.ts";
import { launchBrowser } from "../tests/support/browser.ts";
import { ROOT } from "./_files.ts";

const SCREEN = { width: 80, height: 26 };

/** A long throw by torchlight, with a giant in sight. */
function isScenic(game: Game, aim: Point): boolean {
  const seen = sight(game);
  const foes = monstersInSight(game);
  return foes.length >= 2 && foes.some(({ size }) => size > 1) && Metric.distance(game.player.at, aim) >= 4 &&
    game.torches.some(({ x, y }) => seen.at(x, y));
}

const seed = Deno.args[0] ?? "spark";
let app = update(atMenu(seed, newGame(seed)), Input.key("c"), SCREEN).state;
while (!(app.game && app.aim && isScenic(app.game, app.aim))) {
  if (app.game?.outcome !== "playing") throw new Error(`The seed "${seed}" has no such moment. Give another.`);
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
