import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Canvas, Codec, Grid, Input, Mask, Point, Scheduler, Spatial, TileMap } from "gloam";
import { indexBodies } from "../../examples/rogue/bodies.ts";
import { botKey } from "../../examples/rogue/bot.ts";
import { saveFormat } from "../../examples/rogue/save_format.ts";
import { lookAround } from "../../examples/rogue/senses.ts";
import { atMenu, update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";
import { rightOf } from "./assertions.ts";

export const SCREEN = { width: 80, height: 24 };

/** The program after some keys, or other events. */
export const pressOn = (screen) => (app, ...keys) =>
  keys.reduce((state, key) => update(state, typeof key === "string" ? Input.key(key) : key, screen).state, app);
export const press = pressOn(SCREEN);

export const started = (seed) => press(atMenu(seed, undefined), "n", "enter");
export const continued = (game) => press(atMenu("other", game), "c");

export const stored = (game) => rightOf(Codec.stringify(saveFormat)(game));
export const loaded = (text) => rightOf(Codec.parse(saveFormat)(text));

/** The text of a save that the game's first version wrote. */
export const oldSave = (name) =>
  Deno.readTextFileSync(new URL(`../fixtures/rogue/version_1_${name}.json`, import.meta.url));

/** The text on the screen, once any journey has been shown. */
export const screenOf = (app, size = SCREEN) => Canvas.toText(view({ ...app, frames: [] }, size));

/** Where a cell of the level is on the screen, judged by where the player is drawn. */
export function onScreen(app, cell) {
  const rows = screenOf(app).split("\n");
  const y = rows.findIndex((row) => row.includes("@"));
  return Point.add({ x: rows[y].indexOf("@"), y })(Point.subtract(app.game.player.at)(cell));
}

let stage;

/**
 * A game on a drawn map: `@` is the player, `m` a monster, `M` the top left cell of a large one, `+` a closed door,
 * `L` a locked one, `k` its key and `*` a torch. `changes` are made to each monster.
 */
export function staged(picture, changes = {}) {
  stage ??= started("stage");
  const cells = rightOf(Grid.parse(Object.fromEntries([..."#.+@mMLk*"].map((symbol) => [symbol, symbol])))(picture));
  const find = (symbols) => Grid.findAll((cell) => symbols.includes(cell))(cells);
  const player = { ...stage.game.player, at: find("@")[0] };
  const monsters = find("mM").map((at, index) => {
    const glyph = cells.at(at.x, at.y);
    const size = glyph === "M" ? 2 : 1;
    return { ...player, id: index + 1, name: "the foe", at, glyph, size, awake: false, awareness: 8, ...changes };
  });
  const actors = [...monsters, player];
  const map = rightOf(TileMap.parse(picture.replace(/[@mMk*]/g, ".").replace(/[+L]/g, "s")));
  const game = {
    ...stage.game,
    level: { map, rooms: [], doors: find("+L"), start: player.at, exit: { x: -1, y: -1 } },
    player,
    monsters,
    bodies: indexBodies(actors),
    schedule: Scheduler.make(actors.map(({ id, speed }) => ({ actor: id, interval: speed }))),
    locks: find("L").map((cell) => ({ cells: [cell], key: "brass key" })),
    items: find("k").map((at) => ({ kind: "brass key", at, amount: 1 })),
    torches: find("*"),
  };
  return { ...stage, game: lookAround(game) };
}

/** What must hold after every turn. */
export function assertSound({ player, monsters, bodies, level, locks, schedule }) {
  const actors = [player, ...monsters];
  const cells = actors.flatMap(({ at, size }) =>
    Array.from({ length: size * size }, (_, part) => ({ x: at.x + part % size, y: at.y + Math.floor(part / size) }))
  );
  const taken = new Set(cells.map(Point.Show.show));
  ok(cells.every((cell) => Mask.has(cell)(level.map.walkable)), "someone stands in a wall");
  ok(!locks.some((lock) => lock.cells.some((cell) => taken.has(Point.Show.show(cell)))), "someone is in a locked door");
  equal(taken.size, cells.length, "two share a cell");
  deepEqual(new Set(Spatial.points(bodies).map(Point.Show.show)), taken);
  deepEqual(new Set(schedule.turns.map(({ actor }) => actor)), new Set(actors.map(({ id }) => id)));
  ok(monsters.every(({ health }) => health > 0) && player.health <= player.maxHealth);
}

/** Lets the bot play some keys, or to the end. `between` may change the program before each. */
export function botPlays(start, most = 3000, between = (app, _count) => app) {
  const keys = [];
  let app = start;
  while (app.game.outcome === "playing" && keys.length < most) {
    app = between(app, keys.length);
    keys.push(botKey(app.game));
    app = press(app, keys.at(-1));
    assertSound(app.game);
  }
  return { app, keys };
}
