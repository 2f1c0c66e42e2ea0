// Whole turns: a busy game's against the same on rot.js, and the example game's, with sight, noise, every monster's
// path, the light, the frame and its diff.
import { ok } from "node:assert/strict";
import { Ansi, type Canvas, Input, Scene } from "gloam";
import { type App, atMenu } from "../../examples/rogue/app.ts";
import { botKey } from "../../examples/rogue/bot.ts";
import { newGame } from "../../examples/rogue/dungeon.ts";
import { update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";
import { MONSTERS, playWithGloam, playWithRot, type Setting, settingOf, type Tally } from "../busy_turn.ts";
import type { Race } from "../harness.ts";

const SCREEN = { width: 80, height: 24 };
const TURNS = 100;
/** Few enough that nobody finishes an errand. */
const BUSY_TURNS = 4;

function busyTurn(what: string, setting: Setting): Race {
  const playRot = playWithRot(setting);
  const run = (): Tally => playWithGloam(setting, BUSY_TURNS);
  const rot = (): Tally => playRot(BUSY_TURNS);
  return {
    work: `A turn of ${MONSTERS} monsters on 120x80, ${what}`,
    operations: BUSY_TURNS,
    run,
    rivals: [{
      name: setting.withoutCosts ? "rot.js" : "rot.js, which ignores costs and the crowd",
      run: rot,
      target: 25,
    }],
    check: () => {
      const [ours, theirs] = [run(), rot()];
      for (const { history, sightings, steps } of [ours, theirs]) {
        ok(history.length === BUSY_TURNS + 1 && sightings > 0 && steps > 0.75 * MONSTERS * BUSY_TURNS);
      }
      const [[ash, gas], [theirAsh, theirGas]] = [ours.aftermath(), theirs.aftermath()];
      ok((ash > 0 && gas > 0) === (setting.hazards !== undefined));
      ok(ash === theirAsh && Math.abs(gas - theirGas) <= gas / 4);
    },
  };
}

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
  const far = settingOf(100);
  yield busyTurn("each with a path of its own across the level", far);
  yield busyTurn("the same with four fires and four leaks of gas", { ...far, hazards: far.monsters.slice(0, 4) });
  const [near, hunt] = [settingOf(16), settingOf()];
  yield busyTurn("each with a short path of its own", near);
  yield busyTurn("all hunting the hero", hunt);
  for (const [what, setting] of Object.entries({ "long paths": far, "short paths": near, "all hunting": hunt })) {
    yield busyTurn(`${what}, both without costs or a crowd`, { ...setting, withoutCosts: true });
  }
  const turns = recordTurns();
  const frameOf = (app: App): Canvas => Scene.flatten(view(app, SCREEN, { isStill: true }));
  const shown = turns.map(([app]) => frameOf(app));
  const rules = (): App[] => turns.map(([app, key]) => update(app, key, SCREEN).state);
  const whole = (): string[] => rules().map((app, index) => Ansi.diff(shown[index])(frameOf(app)));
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
