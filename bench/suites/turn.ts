// A whole turn of the example game: sight, noise, every monster's path, the light, the frame and its diff.
import { ok } from "node:assert/strict";
import { Ansi, Input } from "gloam";
import { botKey } from "../../examples/rogue/bot.ts";
import { newGame } from "../../examples/rogue/dungeon.ts";
import { type App, atMenu, update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";
import type { Race } from "../harness.ts";

const SCREEN = { width: 80, height: 24 };
const TURNS = 100;

/** The bot's single steps and blows, each with the state before it. Journeys of many turns are left out. */
function recordTurns(): readonly (readonly [App, Input.Event])[] {
  const turns: [App, Input.Event][] = [];
  let app = update(atMenu("ember", newGame("ember")), Input.key("c"), SCREEN).state;
  while (app.game?.outcome === "playing" && turns.length < TURNS) {
    const key = Input.key(botKey(app.game));
    if (Input.direction(key)._tag === "Some") turns.push([app, key]);
    app = { ...update(app, key, SCREEN).state, frames: [] };
  }
  return turns;
}

export default function* (): Generator<Race> {
  const turns = recordTurns();
  const shown = turns.map(([app]) => view(app, SCREEN));
  const rules = (): App[] => turns.map(([app, key]) => update(app, key, SCREEN).state);
  const whole = (): string[] => rules().map((app, index) => Ansi.diff(shown[index])(view(app, SCREEN)));
  yield {
    work: "A turn of the example game, in a fight: the rules",
    operations: turns.length,
    run: rules,
    rivals: [],
    check: () => ok(rules().every((app, index) => app.game?.turn === turns[index][0].game!.turn + 1)),
  };
  yield {
    work: "The same with light, an 80x24 frame and its diff",
    operations: turns.length,
    run: whole,
    rivals: [],
    check: () => ok(whole().every((changes) => changes !== "")),
  };
}
