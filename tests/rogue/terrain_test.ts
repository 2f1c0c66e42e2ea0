import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Regions } from "gloam";
import { enter, newGame } from "../../examples/rogue/dungeon.ts";
import { TILES } from "../../examples/rogue/tiles.ts";
import { assertSound, clickOnMap, press, screenOf, staged } from "../support/rogue.ts";

const waited = (app, turns) => press(app, ...".".repeat(turns));
const rowOf = (grid, y = 0) => Grid.toRows(grid)[y];
const foeOf = (app) => app.game.monsters[0];

Deno.test("new floors have doors, water, grass and puffballs, and all that can be walked on is joined", () => {
  for (const seed of ["a", "b"]) {
    const start = newGame(seed);
    const floors = [1, 2, 3, 4, 5].map((depth) => enter(depth, start));
    const tiles = new Set(floors.flatMap(({ map }) => Grid.toRows(map).flat()));
    const wanted = ["closedDoor", "water", "shallows", "chasm", "lava", "grass", "puffball"];
    deepEqual(wanted.filter((tile) => !tiles.has(tile)), []);
    for (const game of floors) {
      assertSound(game);
      equal(Regions.find()(Grid.map((tile) => TILES[tile].cost > 0)(game.map)).length, 1);
    }
  }
});

Deno.test("a flask lights the grass, which burns to ash as far as the water", () => {
  const app = press(staged('@.."""~""\n#.."""~""\n#.."""~""'), "f", "l", "l", "l", "f");
  deepEqual([app.game.flasks, app.game.player.health], [1, 30]);
  match(screenOf(app), /▲[^]*The oil flares up/);
  const after = waited(app, 40).game.map;
  deepEqual(rowOf(after), ["floor", "floor", "ash", "ash", "ash", "ash", "shallows", "grass", "grass"]);
  match(screenOf(press(staged("@~~~~"), "f", "l", "l", "l", "f")), /The oil goes out/);
});

Deno.test("fire burns monsters and the player, and those who can go round it do", () => {
  const burned = press(staged("@..m", { health: 3 }), "f", "enter");
  deepEqual(burned.game.monsters, []);
  const app = staged("@^.\n...");
  match(screenOf(press(app, "l")), /The fire burns you for 3/);
  const weak = { ...app, game: { ...app.game, turn: 1, player: { ...app.game.player, health: 3 } } };
  match(screenOf(press(weak, "l")), /You died[^]*slain by the fire/);
  deepEqual(press(app, clickOnMap(app, { x: 2, y: 0 })).frames[0].player.at, { x: 1, y: 1 });
  deepEqual(foeOf(waited(staged("@..om\n.....", { awake: true, speed: 5 }), 1)).at.y, 1);
});

Deno.test("a foot, a knife or a flame bursts a puffball, whose spores choke, stop at a closed door and fade", () => {
  const trodden = press(staged("@o.m+m"), "l");
  match(screenOf(trodden), /°[^]*The spores choke you/);
  const later = waited(trodden, 8).game;
  deepEqual(later.monsters.map(({ health }) => health < 30), [true, false]);
  deepEqual(rowOf(later.gas).map((amount) => amount > 0), [true, true, true, true, false, false]);
  for (const key of "tf") {
    const thrown = press(staged(`@${".".repeat(6)}o..`), key, ..."l".repeat(7), key);
    ok(thrown.game.gas.at(8, 0) > 0, key);
    if (key === "t") equal(Math.max(...rowOf(waited(thrown, 70).game.gas)), 0);
  }
  ok(waited(staged("@..^o."), 1).game.gas.at(5, 0) > 0);
});

Deno.test("deep water stops feet and swallows knives, wading is loud, and grass is quiet", () => {
  equal(press(staged("@w."), "l").game.turn, 0);
  const lost = press(staged("@w."), "t", "l", "t");
  deepEqual([lost.game.knives, lost.game.items], [2, []]);
  const wakes = (tile, distance) => foeOf(press(staged(`@${tile}${".".repeat(distance)}m`), "l")).awake;
  deepEqual([wakes("~", 6), wakes(".", 6), wakes(".", 3), wakes('"', 3)], [true, false, true, false]);
});

Deno.test("what is out of sight is remembered as it was last seen", () => {
  const { map, memory } = waited(press(staged(".@..^\n#.###"), "j"), 30).game;
  deepEqual([memory.at(4, 0), map.at(4, 0)], ["fire", "ash"]);
});

Deno.test("a knife goes past a monster that it is not aimed at, where there is a line that does", () => {
  for (const picture of ["@m.\n..m", "@..\n.mm"]) {
    const { monsters } = press(staged(picture, { defense: 0, attack: 0 }), "t", " ", "t").game;
    deepEqual(monsters.map(({ health }) => health < 30), [false, true]);
  }
});
