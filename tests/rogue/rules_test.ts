import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Input, pipe, Random } from "gloam";
import { atMenu } from "../../examples/rogue/app.ts";
import { damage } from "../../examples/rogue/combat.ts";
import { update } from "../../examples/rogue/update.ts";
import { near } from "../support/assertions.ts";
import {
  assertSound,
  canvasOf,
  clickOnMap,
  onScreen,
  press,
  SCREEN,
  screenOf,
  staged,
  started,
} from "../support/rogue.ts";

const foeOf = (app) => app.game.monsters[0];
const placesOf = (app) => app.game.monsters.map(({ at }) => [at.x, at.y]);

/** The cell of the screen that shows a cell of the level. */
function shownAt(app, cell) {
  const { x, y } = onScreen(app, cell);
  return canvasOf(app).at(x, y);
}

/** Lets turns pass among monsters that are awake and do no harm. */
function waited(picture, turns, changes = {}) {
  let app = staged(picture, { awake: true, attack: 0, ...changes });
  for (let turn = 0; turn < turns; turn++) assertSound((app = press(app, ".")).game);
  return app;
}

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
    deepEqual([game.player.at, game.map.at(1, 0), game.turn], [{ x: 1, y: 0 }, "door", 1]);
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

Deno.test("a click travels to the cell under it, and shows one step after another", () => {
  const app = staged("@......\n.......");
  const clicked = press(app, clickOnMap(app, { x: 5, y: 1 }));
  deepEqual([clicked.game.player.at, clicked.frames.length], [{ x: 5, y: 1 }, 4]);
  equal(press(clicked, { kind: "tick", elapsed: 16 }, { kind: "tick", elapsed: 16 }).frames.length, 3);
});

Deno.test("a click on the stairs takes them, once the player stands there", () => {
  const app = staged("@..");
  const withStairs = { ...app, game: { ...app.game, exit: { x: 2, y: 0 } } };
  const clickStairs = (app) => press(app, clickOnMap(app, { x: 2, y: 0 }), { kind: "tick", elapsed: 40 });
  deepEqual([clickStairs(withStairs).game.depth, clickStairs(clickStairs(withStairs)).game.depth], [1, 2]);
});

Deno.test("the log scrolls back, and Escape asks for a save", () => {
  const app = press(staged("@."), ..."q>q>q>q>");
  ok(!screenOf(app).includes("floors down") && screenOf(press(app, ..."[[[[")).includes("floors down"));
  const { state, effects } = update(app, Input.key("escape"), SCREEN);
  deepEqual([state.screen, effects], ["menu", [app.game]]);
  equal(press(state, "enter").game, app.game);
});

Deno.test("a new game replaces one in progress only after a yes", () => {
  const paused = press(started("keep"), "x", "escape");
  const warned = press(paused, "n");
  equal(warned.game, paused.game);
  match(screenOf(warned), /would replace the[^]*game in progress/);
  equal(press(warned, "n", "enter", "enter", "enter").game, paused.game);
  equal(press(warned, "y", "escape").game, paused.game);
  equal(press(warned, "y", "enter").game.turn, 0);
});

Deno.test("the player types a name, or takes the one that is shown", () => {
  const asked = press(atMenu("name", undefined), "n");
  const { name } = press(asked, " ", "enter").game.player;
  ok(name.trim() !== "" && screenOf(asked).includes(name));

  const typed = press(asked, ..."[red]ne", "backspace", { kind: "paste", text: "夜👩‍🚀\x1b" }, "enter");
  equal(typed.game.player.name, "[red]n夜👩‍🚀");
  match(screenOf({ ...typed, game: { ...typed.game, outcome: "dead" } }), /\[red\]n夜👩‍🚀 fell on floor 1/u);
  equal(press(asked, { kind: "paste", text: "a".repeat(99) }, "enter").game.player.name.length, 18);
});

Deno.test("monsters queue in a corridor, and surround the player in a room", () => {
  deepEqual(placesOf(waited("@..m..m.m", 8)), [[1, 0], [2, 0], [3, 0]]);
  const room = waited("....#####\n.@...mmm.\n....#####", 10);
  ok(placesOf(room).every(([x, y]) => Math.max(Math.abs(x - 1), Math.abs(y - 1)) === 1), `${placesOf(room)}`);
});

Deno.test("a large monster needs a wide gap, and fights and is hit with any of its cells", () => {
  const narrow = "...#....\n@.....M.\n...#....";
  deepEqual(placesOf(waited(narrow, 6)), [[6, 1]]);
  const arrived = waited("M.......\n.......@\n...#....", 8);
  equal(foeOf(arrived).at.x, 5);
  match(screenOf(arrived), /MM[^]*MM[^]*The foe misses you/);

  const slain = press(staged("M..\n...\n..@", { health: 1, maxHealth: 1, defense: 0 }), "y");
  deepEqual([slain.game.monsters, slain.game.player.at], [[], { x: 2, y: 2 }]);
  assertSound(slain.game);
  deepEqual(placesOf(waited("@M....\n......", 6, { health: 1 })), [[4, 0]]);
});

Deno.test("a knife flies along the line that was shown, hits the first monster, and can be picked up", () => {
  // A straight line would run into the wall.
  const aiming = press(staged("@#.\n..m"), "t");
  const cells = [0, 1].flatMap((y) => [0, 1, 2].map((x) => ({ x, y })));
  const line = cells.filter((cell) => ["underline", "reverse"].some((name) => shownAt(aiming, cell).style?.[name]));
  deepEqual(line, [{ x: 1, y: 1 }, { x: 2, y: 1 }]);
  deepEqual(press(aiming, "enter").frames.map(({ items }) => items[0].at), line);

  const atSecond = press(staged("@.m.m", { defense: 0, attack: 0 }), "t", " ");
  deepEqual([atSecond.aim.at.x, press(atSecond, " ").aim.at.x], [4, 2]);
  const { game } = press(atSecond, "t");
  deepEqual([game.knives, game.turn, game.items[0].at], [2, 1, { x: 2, y: 0 }]);
  deepEqual(game.monsters.map(({ health }) => health < 30), [true, false]);
  const missed = press(staged("@..#."), "t", ..."llll", "enter");
  deepEqual([missed.game.items[0].at, press(missed, "l", "l").game.knives], [{ x: 2, y: 0 }, 3]);
});

Deno.test("aiming takes no time, stays on the map, and needs a knife and some room", () => {
  const app = staged("@...........\n#...........");
  deepEqual(press(app, "t", "l", "escape").game.player, app.game.player);
  for (const keys of [["t", "t"], ["t", "j", "t"]]) {
    const { game } = press(app, ...keys);
    deepEqual([game.knives, game.turn, game.log.messages.at(-1).text], [3, 0, "There is no room to throw that way."]);
  }
  const far = clickOnMap(app, { x: 11, y: 0 });
  equal(press(app, "t", far).game.knives, 3);
  deepEqual(press(app, "t", far, far).game.items[0].at, { x: 7, y: 0 });
  deepEqual(press(app, "t", ..."lykh").aim.at, { x: 0, y: 0 });
  match(screenOf(press({ ...app, game: { ...app.game, knives: 0 } }, "t")), /You have no knife/);
});

Deno.test("a locked door stops the player, travel and monsters until its key comes", () => {
  const app = staged("k.@L..");
  const refused = press(app, "l");
  deepEqual([refused.game.player.at.x, refused.game.turn], [2, 0]);
  match(screenOf(refused), /@±[^]*needs the brass key/);
  for (const start of [app, press(app, "h")]) {
    const clicked = press(start, clickOnMap(start, { x: 3, y: 0 })).game;
    deepEqual([clicked.player.at.x, clicked.log.messages.at(-1).text], [2, "The door needs the brass key."]);
  }

  const withKey = press(app, "x");
  deepEqual(withKey.game.keys, ["brass key"]);
  const { game } = press(withKey, "x");
  deepEqual([game.player.at.x, game.keys, game.locks], [3, [], []]);

  deepEqual(placesOf(waited("@.L.m", 4)), [[4, 0]]);
  deepEqual(placesOf(waited("@m.L..", 4, { health: 1 })), [[2, 0]]);
});

Deno.test("a torch lights only the side of a wall that faces it", () => {
  const wallColor = (picture) => shownAt(staged(picture), { x: 3, y: 0 }).bg;
  deepEqual(wallColor("@..#*"), wallColor("@..#."));
  ok(wallColor("@.*#.").r > wallColor("@..#.").r);
});

Deno.test("the lantern lights a cell that is only just in sight", () => {
  const pastCorner = shownAt(staged("@..#\n.#..\n...."), { x: 3, y: 1 });
  const farInTheOpen = shownAt(staged("@......"), { x: 6, y: 0 });
  ok(pastCorner.fg.r > farInTheOpen.fg.r, `${pastCorner.fg.r} against ${farInTheOpen.fg.r}`);
});
