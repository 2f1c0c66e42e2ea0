import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, Grid, Locks, Random, Tiles } from "gloam";
import { FLOOR_SIZE, FLOORS } from "../../examples/rogue/content.ts";
import { enter, newGame } from "../../examples/rogue/dungeon.ts";
import { fileSlot } from "../../examples/rogue/save_file.ts";
import { saveFormat } from "../../examples/rogue/save_format.ts";
import { TILES } from "../../examples/rogue/tiles.ts";
import { leftOf } from "../support/assertions.ts";
import { pin } from "../support/pin.ts";
import { assertSound, botPlays, continued, loaded, oldSave, press, started, stored } from "../support/rogue.ts";

/** The releases wrote those of versions 1 and 2. */
const FIXTURES = new URL("../fixtures/rogue/", import.meta.url);
const savesOf = (...versions) =>
  [...Deno.readDirSync(FIXTURES)].filter(({ name }) => versions.includes(Number(name.split("_")[1])))
    .map(({ name }) => [name, Deno.readTextFileSync(new URL(name, FIXTURES))]);

const isKey = ({ kind }) => kind.endsWith(" key");
const classicGame = (seed) => newGame(`${seed}`, "", true);
const plain = (game) => JSON.parse(stored(game)).data;

/** The three layers that the releases had. */
const layersOf = ({ map, memory }) => ({
  ...Tiles.toTileMap(TILES)(map),
  explored: Grid.map((tile) => tile !== "unknown")(memory),
});

Deno.test("a save of version 1 or 2 opens with all that it held, and the game goes on", () => {
  const saves = savesOf(1, 2);
  equal(saves.length, 14);
  for (const [name, text] of saves) {
    const { level, ...old } = JSON.parse(text).data;
    const game = loaded(text);
    const { map: _map, memory: _memory, gas: _gas, ...rest } = plain(game);
    const [player, ...monsters] = [old.player, ...old.monsters].map((actor) => ({ size: 1, ...actor }));
    const added = { knives: 3, keys: [], locks: [], flasks: 2, isClassic: true };
    deepEqual(rest, { ...added, ...old, player, monsters, exit: level.exit }, name);
    deepEqual(Codec.tileMap.encode(layersOf(game)), level.map, name);
    const doors = Grid.findAll((tile) => /door/i.test(tile))(game.map);
    deepEqual(new Set(doors.map(({ x, y }) => `${x},${y}`)), new Set(level.doors.map(({ x, y }) => `${x},${y}`)));
    equal(Grid.count((tile, x, y) => tile !== "unknown" && tile !== game.map.at(x, y))(game.memory), 0);
    assertSound(game);
    if (game.outcome === "playing") ok(botPlays(continued(game), 5).app.game.turn > game.turn, name);
  }
});

Deno.test("the stairs of an old save lead to the very floor that they led to in its release", () => {
  for (const [version, depth] of [[1, 3], [2, 2]]) {
    const above = loaded(stored(loaded(oldSave(`floor_${depth}_stairs`, version))));
    deepEqual(plain(press(continued(above), ">").game), plain(loaded(oldSave(`floor_${depth + 1}_start`, version))));
  }
});

Deno.test("a classic seed has the floors that it had in version 1, to which only giants and keys are added", () => {
  const floor = (depth) => (seed) => {
    const game = enter(depth, classicGame(seed));
    const { map, exit, torches, items, monsters, player, rng } = game;
    const { walkable, transparent, explored } = layersOf(game);
    // Only the generator knows the order of the doors.
    const stream = Random.derive("floor", depth)(Random.fromSeed(`${seed}`));
    const { doors } = Random.run(stream)(FLOORS[depth - 1].classic(FLOOR_SIZE));
    const actors = [player, ...monsters].filter(({ size }) => size === 1);
    return [
      [walkable, transparent, explored].map((mask) => Grid.toRows(mask)),
      [player.at, exit, ...doors.filter(({ x, y }) => map.at(x, y) === "closedDoor"), ...torches].map((
        { x, y },
      ) => [x, y]),
      items.filter((item) => !isKey(item)).map(({ kind, at, amount }) => [kind, at.x, at.y, amount]),
      actors.map(({ id, name, at, gold, health }) => [id, name, at.x, at.y, gold, health]),
      Codec.rng.encode(rng).state,
    ];
  };
  deepEqual([1, 2, 3, 4, 5].map((depth) => pin(floor(depth))), [
    "a6e20043d646",
    "3c2c6c7cd8ee",
    "5fc5e478c887",
    "24ae716b52d8",
    "b77a3cd2eea8",
  ]);
});

Deno.test("a classic seed keeps its giants, locks and keys", () => {
  const additions = (seed) =>
    [2, 3, 5].map((depth) => enter(depth, classicGame(seed))).map(({ monsters, locks, items }) => [
      monsters.filter(({ size }) => size > 1).map(({ at, gold }) => [at.x, at.y, gold]),
      [...locks.flatMap(({ cells }) => cells), ...items.filter(isKey).map(({ at }) => at)].map(({ x, y }) => [x, y]),
    ]);
  equal(pin(additions), "747d6087a528");
});

Deno.test("a seed keeps its floors with terrain", () => {
  const floor = (depth, seed) => {
    const { map, exit, torches, items, monsters, player, locks } = enter(depth, newGame(`${seed}`));
    const places = [exit, ...torches, ...locks.flatMap(({ cells }) => cells)].map(({ x, y }) => [x, y]);
    const things = [player, ...monsters, ...items].map(({ name, kind, at }) => [name ?? kind, at.x, at.y]);
    return [Grid.toRows(map), places, things];
  };
  equal(pin((seed) => [1, 2, 3, 4, 5].map((depth) => floor(depth, seed))), "9b16ba6e285c");
});

Deno.test("the third floor is locked and can be solved, and the caves have a giant", () => {
  for (let seed = 0; seed < 8; seed++) {
    const start = newGame(`${seed}`, "", seed % 2 === 0);
    const { map, player, exit, locks, items } = enter(3, start);
    const level = { map: Tiles.toTileMap(TILES)(map), rooms: [], doors: [], start: player.at, exit };
    const design = locks.map(({ cells, key }) => ({ cells, key: items.find(({ kind }) => kind === key).at }));
    ok(locks.length > 0 && items.filter(isKey).length === locks.length);
    deepEqual(Locks.check({ locks: design })(level), []);
    const caves = enter(2, start);
    equal(caves.monsters.filter(({ size }) => size === 2).length, 1);
    assertSound(caves);
  }
});

Deno.test("a save of version 3 opens with its fire and spores, and is written again as it was", () => {
  const text = oldSave("floor_1_fire", 3);
  const game = loaded(text);
  assertSound(game);
  ok(Grid.count((tile) => tile === "fire")(game.map) > 0 && Grid.count((amount) => amount > 0)(game.gas) > 0);
  deepEqual(JSON.parse(stored(game)), JSON.parse(text));
});

Deno.test("a save that cannot be played is refused", () => {
  const { data } = JSON.parse(stored(started("refused").game));
  const problem = (changes, version = 3) =>
    leftOf(Codec.parse(saveFormat)(JSON.stringify({ version, data: { ...data, ...changes } }))).message;
  match(problem({}, 4), /version/);
  match(problem({ knives: -1 }), /knives/);
  match(problem({ keys: ["gold key"] }), /keys/);
  match(problem({ monsters: [{ ...data.monsters[0], size: 3 }] }), /size/);
  match(problem({ player: { ...data.player, size: 2 } }), /a game that can go on/);
  const grid = (cell) => Codec.grid(Codec.number).encode(Grid.make(FLOOR_SIZE, () => cell));
  match(problem({ gas: grid(-1) }), /gas/);
  match(problem({ map: grid(0) }), /map/);
  match(problem({ gas: Codec.grid(Codec.number).encode(Grid.fromRows([[0]])) }), /a game that can go on/);
});

Deno.test("a damaged save is reported and kept, and a failed write leaves the old one", () => {
  const folder = Deno.makeTempDirSync();
  try {
    const path = `${folder}/rogue.save`;
    const game = newGame("disk", "Zoë 夜");
    const slot = fileSlot(path);
    equal(slot.load().notice, undefined);
    slot.save(game);
    const good = Deno.readTextFileSync(path);
    equal(good, stored(game));
    const bytes = (text) => new TextEncoder().encode(text);
    const damages = [bytes(good.slice(0, 300)), bytes(good.replace('"depth":1', '"depth":9')), Uint8Array.of(255, 128)];
    for (const [index, damaged] of damages.entries()) {
      Deno.writeFileSync(path, damaged);
      equal(slot.load().status, "damaged");
      slot.save(game);
      deepEqual(Deno.readFileSync(`${path}.damaged-${index + 1}`), damaged);
    }
    Deno.symlinkSync(path, `${folder}/link`);
    const linked = fileSlot(`${folder}/link`);
    equal(linked.load().game.player.name, "Zoë 夜");
    equal(linked.save(game).status, "ok");
    ok(Deno.lstatSync(`${folder}/link`).isSymlink);
    equal(fileSlot(folder).save(game).status, "failed");
    ok(Deno.statSync(folder).isDirectory);
    Deno.mkdirSync(`${path}.new`);
    equal(slot.save({ ...game, turn: 5 }).status, "failed");
    equal(Deno.readTextFileSync(path), good);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
});
