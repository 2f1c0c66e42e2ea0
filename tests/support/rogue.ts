import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Canvas, Codec, Grid, Input, Point, Scene, Scheduler, Spatial } from "gloam";
import * as Web from "gloam/web";
import { atMenu } from "../../examples/rogue/app.ts";
import { indexBodies } from "../../examples/rogue/bodies.ts";
import { botKey } from "../../examples/rogue/bot.ts";
import { STILL } from "../../examples/rogue/motion.ts";
import { saveFormat } from "../../examples/rogue/save_format.ts";
import { lookAround } from "../../examples/rogue/senses.ts";
import { TILES } from "../../examples/rogue/tiles.ts";
import { update } from "../../examples/rogue/update.ts";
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

/** A slot for the game's saves. Those that share `texts` are like two tabs. */
export const memorySlot = (texts = new Map()) =>
  Web.saveSlot({
    key: "rogue.save",
    stringify: Codec.stringify(saveFormat),
    parse: Codec.parse(saveFormat),
    storage: { getItem: (key) => texts.get(key) ?? null, setItem: (key, text) => texts.set(key, text) },
  });

/** The text of a save that a release wrote. */
export const oldSave = (name, version = 1) =>
  Deno.readTextFileSync(new URL(`../fixtures/rogue/version_${version}_${name}.json`, import.meta.url));

/** The program once everything has been shown. */
export const settled = (app) => ({ ...app, frames: [], motion: STILL, lastClick: undefined });
export const canvasOf = (app, size = SCREEN) => Scene.flatten(view(settled(app), size));
export const screenOf = (app, size = SCREEN) => Canvas.toText(canvasOf(app, size));

/** Where some text is on the screen. */
export function placeOf(text, screen) {
  const rows = screen.split("\n");
  const y = rows.findLastIndex((row) => row.includes(text));
  ok(y >= 0, `${text} is not in\n${screen}`);
  return { x: rows[y].indexOf(text), y };
}

/** Where a cell of the level is on the screen, judged by where the player is drawn. */
export const onScreen = (app, cell) => Point.add(placeOf("@", screenOf(app)))(Point.subtract(app.game.player.at)(cell));

export const click = (at) => ({ kind: "mouse", action: "press", button: "left", at });
export const clickOnMap = (app, cell) => ({ ...click(onScreen(app, cell)), hit: { layer: "map", at: cell } });

const STAGE_TILES = {
  ...Object.fromEntries([...".@mMk*"].map((symbol) => [symbol, "floor"])),
  ...{ "#": "wall", "+": "closedDoor", L: "closedDoor", '"': "grass", "^": "fire", o: "puffball" },
  ...{ "~": "shallows", w: "water" },
};

let stage;

/**
 * A game on a drawn map: `@` is the player, `m` a monster, `M` the top left cell of a large one, `+` a closed door,
 * `L` a locked one, `k` its key and `*` a torch. `STAGE_TILES` has the rest. `changes` are made to each monster.
 */
export function staged(picture, changes = {}) {
  stage ??= started("stage");
  const cells = rightOf(
    Grid.parse(Object.fromEntries(Object.keys(STAGE_TILES).map((symbol) => [symbol, symbol])))(picture),
  );
  const find = (symbols) => Grid.findAll((cell) => symbols.includes(cell))(cells);
  const player = { ...stage.game.player, at: find("@")[0] };
  const monsters = find("mM").map((at, index) => {
    const glyph = cells.at(at.x, at.y);
    const size = glyph === "M" ? 2 : 1;
    return { ...player, id: index + 1, name: "the foe", at, glyph, size, awake: false, awareness: 8, ...changes };
  });
  const actors = [...monsters, player];
  const map = Grid.map((symbol) => STAGE_TILES[symbol])(cells);
  const game = {
    ...stage.game,
    map,
    memory: Grid.make(map, () => "unknown"),
    gas: Grid.make(map, () => 0),
    exit: { x: -1, y: -1 },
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
export function assertSound({ player, monsters, bodies, map, locks, schedule }) {
  const actors = [player, ...monsters];
  const cells = actors.flatMap(({ at, size }) =>
    Array.from({ length: size * size }, (_, part) => ({ x: at.x + part % size, y: at.y + Math.floor(part / size) }))
  );
  const taken = new Set(cells.map(Point.Show.show));
  ok(cells.every(({ x, y }) => TILES[map.at(x, y)].cost > 0), "someone stands in a wall");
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
