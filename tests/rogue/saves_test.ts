import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Codec, Grid, Locks } from "gloam";
import { enter, newGame } from "../../examples/rogue/dungeon.ts";
import { load, save } from "../../examples/rogue/save_file.ts";
import { saveFormat } from "../../examples/rogue/save_format.ts";
import { leftOf } from "../support/assertions.ts";
import { pin } from "../support/pin.ts";
import { assertSound, botPlays, continued, loaded, oldSave, started, stored } from "../support/rogue.ts";

const OLD_SAVES = [
  "floor_1_start",
  "floor_1_fight",
  "floor_2_travel",
  "floor_3_fight",
  "floor_3_travel",
  "floor_4_fleeing",
  "floor_5_warden",
  "floor_5_won",
];

const isKey = ({ kind }) => kind.endsWith(" key");

Deno.test("a save of version 1 opens with all that it held, and the game goes on", () => {
  for (const name of OLD_SAVES) {
    const { data } = JSON.parse(oldSave(name));
    const game = loaded(oldSave(name));
    const [player, ...monsters] = [data.player, ...data.monsters].map((actor) => ({ ...actor, size: 1 }));
    const upgraded = { ...data, player, monsters, knives: 3, keys: [], locks: [] };
    deepEqual(JSON.parse(stored(game)), { version: 2, data: upgraded });
    assertSound(game);
    if (game.outcome === "playing") ok(botPlays(continued(game), 5).app.game.turn > game.turn, name);
  }
});

Deno.test("a seed has the floors that it had in version 1, to which only giants and keys are added", () => {
  const floor = (depth) => (seed) => {
    const { level, torches, items, monsters, player, rng } = enter(depth, newGame(`${seed}`));
    const { walkable, transparent, explored } = level.map;
    const actors = [player, ...monsters].filter(({ size }) => size === 1);
    return [
      [walkable, transparent, explored].map((mask) => Grid.toRows(mask)),
      [level.start, level.exit, ...level.doors, ...torches].map(({ x, y }) => [x, y]),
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

Deno.test("a seed keeps its giants, locks and keys", () => {
  const additions = (seed) =>
    [2, 3, 5].map((depth) => enter(depth, newGame(`${seed}`))).map(({ monsters, locks, items }) => [
      monsters.filter(({ size }) => size > 1).map(({ at, gold }) => [at.x, at.y, gold]),
      [...locks.flatMap(({ cells }) => cells), ...items.filter(isKey).map(({ at }) => at)].map(({ x, y }) => [x, y]),
    ]);
  equal(pin(additions), "747d6087a528");
});

Deno.test("the third floor is locked and can be solved, and the caves have a giant", () => {
  for (let seed = 0; seed < 8; seed++) {
    const start = newGame(`${seed}`);
    const { level, locks, items } = enter(3, start);
    const design = locks.map(({ cells, key }) => ({ cells, key: items.find(({ kind }) => kind === key).at }));
    ok(locks.length > 0 && items.filter(isKey).length === locks.length);
    deepEqual(Locks.check({ locks: design })(level), []);
    const caves = enter(2, start);
    equal(caves.monsters.filter(({ size }) => size === 2).length, 1);
    assertSound(caves);
  }
});

Deno.test("a save of version 2 opens, and is written again as it was", () => {
  for (const name of ["floor_2_giant", "floor_3_key"]) {
    const text = Deno.readTextFileSync(new URL(`../fixtures/rogue/version_2_${name}.json`, import.meta.url));
    assertSound(loaded(text));
    deepEqual(JSON.parse(stored(loaded(text))), JSON.parse(text));
  }
});

Deno.test("a save that cannot be played is refused", () => {
  const { data } = JSON.parse(stored(started("refused").game));
  const problem = (changes, version = 2) =>
    leftOf(Codec.parse(saveFormat)(JSON.stringify({ version, data: { ...data, ...changes } }))).message;
  match(problem({}, 3), /version/);
  match(problem({ knives: -1 }), /knives/);
  match(problem({ keys: ["gold key"] }), /keys/);
  match(problem({ monsters: [{ ...data.monsters[0], size: 3 }] }), /size/);
  match(problem({ player: { ...data.player, size: 2 } }), /a game that can go on/);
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
