// Draws docs/images/game.png: a moment of the example game in Chromium, soon after the bot has thrown a flask.
import { Codec, Input, Mask } from "gloam";
import { type App, atMenu } from "../examples/rogue/app.ts";
import { botKey } from "../examples/rogue/bot.ts";
import { newGame } from "../examples/rogue/dungeon.ts";
import { CHOKING } from "../examples/rogue/hazards.ts";
import { type Game, tileAt } from "../examples/rogue/model.ts";
import { saveFormat } from "../examples/rogue/save_format.ts";
import { monstersInSight, sight } from "../examples/rogue/senses.ts";
import { update } from "../examples/rogue/update.ts";
import { launchBrowser } from "../tests/support/browser.ts";
import { bundle } from "./_bundle.ts";
import { ROOT } from "./_files.ts";

const SCREEN = { width: 80, height: 24 };
const DEEPEST = 2;
/** Long enough for a slide, and short enough that the wounds still show. */
const MOMENT_MS = 250;

function press(app: App, ...keys: readonly string[]): App {
  return keys.reduce((state, key) => update(state, Input.key(key), SCREEN).state, app);
}

/** It is high for a wide view with some of everything: monsters, fire, spores, grass and water. */
function beauty(game: Game): number {
  const seen = Mask.points(sight(game));
  const count = (...tiles: readonly string[]): number => seen.filter((at) => tiles.includes(tileAt(at, game))).length;
  const spores = seen.filter(({ x, y }) => game.gas.at(x, y) >= CHOKING).length;
  const foes = monstersInSight(game).reduce((sum, { size }) => sum + size, 0);
  const parts = [count("fire"), count("grass"), count("water", "shallows"), spores];
  return parts.reduce((product, part) => product * Math.sqrt(Math.min(part, 20) + 0.1), seen.length * foes);
}

/** The state one turn before the best moment. */
function bestStart(seed: string): Game {
  let best = { game: newGame(seed), score: 0 };
  let app = press(atMenu(seed, best.game), "c");
  for (; app.game?.outcome === "playing" && app.game.depth <= DEEPEST; app = press(app, botKey(app.game))) {
    if (app.aim || monstersInSight(app.game).length === 0) continue;
    for (let turns = 0, before = press(app, "f", "f"); turns < 5; turns++) {
      const after = press(before, ".");
      const score = beauty(after.game!);
      if (score > best.score) best = { game: before.game!, score };
      before = after;
    }
  }
  return best.game;
}

const save = Codec.stringify(saveFormat)(bestStart(Deno.args[0] ?? "spark"));
if (save._tag === "Left") throw new Error(save.left.message);
const { code } = await bundle({ path: "examples/rogue/main_web.ts" }, { format: "iife" });
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 954, height: 594 }, deviceScaleFactor: 1.5 });
  await page.clock.install({ time: 0 });
  await page.goto(new URL("../examples/rogue/index.html", import.meta.url).href);
  await page.evaluate((text) => localStorage.setItem("rogue.save", text), save.right);
  await page.clock.pauseAt(60_000);
  await page.addScriptTag({ content: code });
  await page.keyboard.type("c.");
  await page.clock.runFor(MOMENT_MS);
  await page.screenshot({ path: `${ROOT}docs/images/game.png` });
} finally {
  await browser.close();
}
