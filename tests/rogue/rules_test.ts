import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Grid, Input, pipe, Random, Scheduler, TileMap } from "gloam";
import { damage } from "../../examples/rogue/combat.ts";
import { load, save } from "../../examples/rogue/save_file.ts";
import { lookAround } from "../../examples/rogue/senses.ts";
import { update } from "../../examples/rogue/update.ts";
import { near, rightOf, someOf } from "../support/assertions.ts";
import { press, SCREEN, screenOf, started } from "../support/rogue.ts";

/** A game on a drawn map, with `@` the player, `m` a monster and `+` a closed door. */
function staged(picture, changes = {}) {
  const app = started("stage");
  const cells = rightOf(Grid.parse(Object.fromEntries([..."#.+@m"].map((symbol) => [symbol, symbol])))(picture));
  const find = (symbol) => Grid.findAll((cell) => cell === symbol)(cells);
  const player = { ...app.game.player, at: find("@")[0] };
  const monsters = find("m").map((at) => ({
    ...player,
    id: 1,
    name: "the foe",
    at,
    awake: false,
    awareness: 8,
    ...changes,
  }));
  const map = rightOf(TileMap.parse(picture.replace(/[@m]/g, ".").replaceAll("+", "s")));
  const level = { map, rooms: [], doors: find("+"), start: player.at, exit: { x: -1, y: -1 } };
  const schedule = Scheduler.make([...monsters, player].map(({ id, speed }) => ({ actor: id, interval: speed })));
  return { ...app, game: lookAround({ ...app.game, level, player, monsters, schedule, items: [], torches: [] }) };
}

const foeOf = (app) => app.game.monsters[0];

Deno.test("damage is the attacker's successes less the defender's", () => {
  const blows = pipe(
    damage({ attack: 2, attackChance: 50 }, { defense: 1, defenseChance: 20 }),
    Random.repeat(5000),
    Random.run(1),
  );
  const share = (wounds) => blows.filter((blow) => blow === wounds).length / blows.length;
  near(share(2), 0.25 * 0.8, 0.02);
  near(share(1), 0.5 * 0.8 + 0.25 * 0.2, 0.02);
});

Deno.test("arrows, vi keys and the numpad all move, and a door opens", () => {
  for (const key of ["right", "l", "6"]) {
    const { game } = press(staged("@+."), key);
    deepEqual([game.player.at, game.level.map.transparent.at(1, 0), game.turn], [{ x: 1, y: 0 }, true, 1]);
  }
  equal(press(staged("@#"), "right", "left").game.turn, 0);
});

Deno.test("steps wake a monster round a corner, but not through a wall, and waiting is silent", () => {
  ok(foeOf(press(staged("@..\n##.\n##m"), "right")).awake);
  ok(!foeOf(press(staged("@..\n###\n##m"), "right")).awake);
  ok(!foeOf(press(staged("@..\n##.\n##m"), ".")).awake);
});

Deno.test("monsters hunt at their speed, flee when hurt and fight when cornered", () => {
  const moved = (changes) => {
    const app = press(staged("@........m.....", { awake: true, ...changes }), ".");
    return foeOf(press(app, ".", ".")).at.x - foeOf(app).at.x;
  };
  deepEqual([{ speed: 20 }, { speed: 10 }, { speed: 5 }, { health: 1 }].map(moved), [-1, -2, -4, 2]);
  match(screenOf(press(staged("@m", { awake: true, health: 1 }), ".")), /The foe (hits|misses) you/);
});

Deno.test("a click travels to the cell under it, a step for each tick on the screen", () => {
  const app = staged("@......\n.......");
  const rows = screenOf(app).split("\n");
  const y = rows.findIndex((row) => row.includes("@"));
  const at = { x: rows[y].indexOf("@") + 5, y: y + 1 };
  const clicked = press(app, { kind: "mouse", action: "press", button: "left", at });
  deepEqual([clicked.game.player.at, clicked.frames.length], [{ x: 5, y: 1 }, 4]);
  equal(press(clicked, { kind: "tick", elapsed: 16 }).frames.length, 3);
});

Deno.test("the log scrolls back, and Escape asks for a save", () => {
  const app = press(staged("@."), ..."q>q>q>q>");
  ok(!screenOf(app).includes("Press ? for help") && screenOf(press(app, ..."[[[[")).includes("Press ? for help"));
  const { state, effects } = update(app, Input.key("escape"), SCREEN);
  deepEqual([state.screen, effects], ["menu", [app.game]]);
  equal(someOf(TileMap.get({ x: 1, y: 0 })(press(state, "enter").game.level.map)).explored, true);
});

Deno.test("a damaged save is reported and kept, and a failed write leaves the old one", () => {
  const folder = Deno.makeTempDirSync();
  try {
    const path = `${folder}/rogue.save`;
    const { game } = started("disk");
    deepEqual(load(path), {});
    save(path, game);
    const good = Deno.readTextFileSync(path);
    const damages = [good.slice(0, 300), good.replace('"depth":1', '"depth":9')];
    for (const [index, damaged] of damages.entries()) {
      Deno.writeTextFileSync(path, damaged);
      match(load(path).problem, [/not JSON/, /depth.*from 1 to 5/][index]);
      save(path, game);
      equal(Deno.readTextFileSync(`${path}.damaged-${index + 1}`), damaged);
    }
    Deno.symlinkSync(path, `${folder}/link`);
    save(`${folder}/link`, game);
    ok(Deno.lstatSync(`${folder}/link`).isSymlink);
    throws(() => save(folder, game));
    ok(Deno.statSync(folder).isDirectory);
    Deno.mkdirSync(`${path}.new`);
    throws(() => save(path, { ...game, turn: 5 }));
    equal(Deno.readTextFileSync(path), good);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("a new game replaces one in progress only when it is chosen twice", () => {
  const paused = press(started("keep"), "x", "escape");
  const warned = press(paused, "n");
  equal(warned.game, paused.game);
  match(screenOf(warned), /would replace the game in progress/);
  equal(press(warned, "c", "escape", "n").game, paused.game);
  equal(press(warned, "n").game.turn, 0);
});
